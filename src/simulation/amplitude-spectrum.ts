export interface Peak {
  frequency: number;
  amplitude: number;
}

export interface Spectrum {
  /** 2π over the length of the record: peaks closer than this merge. */
  resolution: number;
  /** `amplitude[k]` belongs to the angular frequency k × `spacing`. */
  spacing: number;
  /** A component A cos ωt gives a peak of height A. */
  amplitude: number[];
  /** The strongest first. */
  peaks: Peak[];
}

const oversampling = 4;
/** Above the first side lobe of the Hann window, 2.7%. */
const weakestPeak = 0.03;

function findPeaks(amplitude: number[], spacing: number): Peak[] {
  const floor = weakestPeak * amplitude.reduce((most, value) => Math.max(most, value), 0);
  const peaks: Peak[] = [];
  for (let k = 1; k < amplitude.length - 1; k++) {
    const [left, top, right] = amplitude.slice(k - 1, k + 2);
    if (top <= floor || top <= left || top < right) continue;
    const shift = (left - right) / (2 * (left - 2 * top + right));
    peaks.push({ frequency: (k + shift) * spacing, amplitude: top - ((left - right) * shift) / 4 });
  }
  return peaks.sort((p, q) => q.amplitude - p.amplitude).slice(0, 8);
}

/**
 * |S(ω)| = (Σ |S_i(ω)|²)^½ over the components of a signal, under a Hann window, up to the frequency `highest`.
 * The signal is first divided by exp σ(t − t₀), so that a growing mode gives sharp peaks.
 */
export function amplitudeSpectrum(
  time: readonly number[],
  signals: readonly (readonly number[])[],
  { growthRate = 0, highest }: { growthRate?: number; highest: number },
): Spectrum {
  const span = time[time.length - 1] - time[0];
  const resolution = (2 * Math.PI) / span;
  const spacing = resolution / oversampling;
  const nyquist = (Math.PI * (time.length - 1)) / span;
  const count = Math.floor(Math.min(highest, nyquist) / spacing) + 1;
  const power = new Float64Array(count);
  for (const signal of signals) {
    const [real, imaginary] = [new Float64Array(count), new Float64Array(count)];
    time.forEach((instant, n) => {
      const t = instant - time[0];
      const weight = (4 * Math.sin((Math.PI * t) / span) ** 2) / (time.length - 1);
      const [cos, sin] = [Math.cos(spacing * t), Math.sin(spacing * t)];
      let [x, y] = [weight * signal[n] * Math.exp(-growthRate * t), 0];
      for (let k = 0; k < count; k++) {
        real[k] += x;
        imaginary[k] += y;
        const turned = x * cos - y * sin;
        y = x * sin + y * cos;
        x = turned;
      }
    });
    for (let k = 0; k < count; k++) power[k] += real[k] ** 2 + imaginary[k] ** 2;
  }
  const amplitude = Array.from(power, Math.sqrt);
  return { resolution, spacing, amplitude, peaks: findPeaks(amplitude, spacing) };
}
