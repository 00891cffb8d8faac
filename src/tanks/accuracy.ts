// The calculator's error, as measured against the viscous solvers. A test holds these figures to the stored
// comparisons. Nothing here enters a result.

export const measuredAccuracy = {
  /** Against the same pair with its true eigenvalues: the range of E, and the largest error in per cent. */
  eigenvalues: { ekman: [2.5e-5, 5e-4], worst: 7 },
  /** Against the full problem at a given frequency: the range of E, and that of the error in per cent. */
  full: { ekman: [5e-4, 1e-3], error: [15, 180] },
  /** The range of χ/√E at the onsets of the full problem. */
  strainRatio: [19, 36],
} as const;

const { eigenvalues, full, strainRatio } = measuredAccuracy;
const span = (ends: readonly number[]): string => ends.map((end) => end.toExponential()).join(" to ");

export const accuracyNote =
  `The onset of a pair was within ${eigenvalues.worst}% of that from its true viscous eigenvalues, for E from ${span(eigenvalues.ekman)}. ` +
  `But the full flow breaks down sooner than any one pair. For axes 1,1.5,0.5 and E from ${span(full.ekman)}, the tilt that opens a band ` +
  `at a given frequency was ${full.error.join(" to ")}% too high, and the real onset had χ/√E from ${strainRatio.join(" to ")}.`;
