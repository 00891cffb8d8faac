import { type Complex, complex } from "../numerics/complex.js";
import { add, scale, type Vector3 } from "../numerics/vector.js";

/** The vector cosine · cos ωt + sine · sin ωt. */
export interface HarmonicVector {
  /** The part that goes as cos ωt. */
  readonly cosine: Vector3;
  /** The part that goes as sin ωt. */
  readonly sine: Vector3;
}

export function harmonicAt({ cosine, sine }: HarmonicVector, phase: number): Vector3 {
  return add(scale(cosine, Math.cos(phase)), scale(sine, Math.sin(phase)));
}

/** The complex amplitudes v̂ in Re(v̂ e^{iωt}). */
export function toAmplitudes({ cosine, sine }: HarmonicVector): Complex[] {
  return cosine.map((value, i) => complex(value, -sine[i]));
}

export function fromAmplitudes([x, y, z]: readonly Complex[]): HarmonicVector {
  return { cosine: [x.real, y.real, z.real], sine: [-x.imaginary, -y.imaginary, -z.imaginary] };
}
