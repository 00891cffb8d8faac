// Each method and each geometry keeps one colour across the site. styles/theme.css has the values, light and dark.

export const methodColor = {
  /** The linear reduced model. */
  linear: "var(--blue)",
  /** The non-linear reduced model. */
  nonlinear: "var(--amber)",
  inviscid: "var(--grey)",
  /** The viscous Galerkin solvers: no-slip response and stress-free growth. */
  spectral: "var(--green)",
  finiteVolume: "var(--red)",
  /** The Galerkin time-stepper. */
  galerkin: "var(--violet)",
  /** Lifschitz–Hameiri. */
  local: "var(--purple)",
  /** Gledzer–Ponomarev. */
  global: "var(--blue)",
  /** The energy bound, and other limits and guide lines. */
  bound: "var(--grey)",
  /** A number printed in the paper. */
  paper: "var(--ink)",
} as const;

export const geometryColor = {
  I: "var(--indigo)",
  II: "var(--olive)",
  III: "var(--rose)",
  IV: "var(--teal)",
  spheroid: "var(--sky)",
  triaxial: "var(--wine)",
} as const;

/** For series that are neither methods nor geometries, in this order. */
export const seriesColors = ["blue", "red", "green", "purple", "amber", "sky"].map((name) => `var(--${name})`);

/** What a colour such as "var(--blue)" comes to, at present or in the light theme, for a canvas or a downloaded picture. */
export function resolveColor(color: string, colorScheme: "light" | "" = ""): string {
  const probe = document.body.appendChild(document.createElement("span"));
  Object.assign(probe.style, { color, colorScheme });
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}
