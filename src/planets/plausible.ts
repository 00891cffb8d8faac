/** Generous bounds on what nature or a laboratory offers. A value beyond them is most often a slip of units. */
export type UsualRange = readonly [least: number, most: number];

export function roughly(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** One warning if the value lies outside the range, and otherwise none. `holder` is what the range is usual for. */
export function outsideUsual(
  holder: string,
  label: string,
  value: number,
  [least, most]: UsualRange,
  unit = "",
): string[] {
  if (value >= least && value <= most) return [];
  const [shown, range] = [roughly(value), `${roughly(least)} to ${roughly(most)}`].map((text) =>
    `${text} ${unit}`.trim(),
  );
  return [`${label} is ${shown}, outside the physical range for ${holder} (${range}); check units and powers of ten`];
}
