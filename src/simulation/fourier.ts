import FFT from "fft.js";

/**
 * |Σ x_n exp(−2πi nk / cycle)|² for k from 0 to count − 1, with any whole `cycle`. The library's lengths are powers of
 * two, so this is Bluestein's convolution, from 2nk = n² + k² − (k − n)².
 */
export function fourierPower(signal: readonly number[], cycle: number, count: number): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(signal.length + count));
  const fft = new FFT(size);
  const transform = (values: Float64Array): Float64Array => {
    const result = new Float64Array(2 * size);
    fft.transform(result, values);
    return result;
  };
  const [chirped, chirp] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let n = 1 - signal.length; n < count; n++) {
    const angle = (Math.PI * ((n * n) % (2 * cycle))) / cycle;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    chirp.set([cos, sin], 2 * ((n + size) % size));
    if (n <= 0) chirped.set([signal[-n] * cos, -signal[-n] * sin], -2 * n);
  }
  const [p, q] = [transform(chirped), transform(chirp)];
  for (let k = 0; k < 2 * size; k += 2)
    [p[k], p[k + 1]] = [p[k] * q[k] - p[k + 1] * q[k + 1], p[k] * q[k + 1] + p[k + 1] * q[k]];
  fft.inverseTransform(q, p);
  return Float64Array.from({ length: count }, (_, k) => q[2 * k] ** 2 + q[2 * k + 1] ** 2);
}
