import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { seededRandom } from "../../src/numerics/random.js";
import { noSlipScan } from "../../src/spectral/no-slip-scan.js";
import { tankNumbers } from "../../src/tanks/tank-numbers.js";

export function seededNormal(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

export const exampleTank = { axesCm: [10, 12, 8], rpm: 10, viscosity: 1e-6, amplitudeDegrees: 1 };

/** The example tank's r.m.s. speed in m/s, from the linearised Navier–Stokes equations with a no-slip wall. */
export function exactSpeeds(hertz) {
  const { axes, ekman, angle, spin, spinHertz, length } = tankNumbers(exampleTank);
  const forcings = hertz.map((each) =>
    latitudinalLibration({ poincare: (angle * each) / spinHertz, frequency: each / spinHertz }),
  );
  return noSlipScan({ axes, ekman, forcings }).map(({ meanEnergy }) => Math.sqrt(2 * meanEnergy) * spin * length);
}

export const exampleHertz = Array.from({ length: 21 }, (_, i) => (198 + 2 * i) / 1000);

/** The text of data/measurements-synthetic.csv. */
export function exampleTable(speeds) {
  const normal = seededNormal(1);
  const rows = speeds.map((speed, i) => {
    const noise = 0.05 + 20 * speed;
    return [exampleHertz[i].toFixed(3), (1000 * speed + noise * normal()).toFixed(2), noise.toFixed(2)].join();
  });
  return `# Synthetic points: the spectral no-slip response with seeded noise. Nothing here was measured.
# A water tank with semi-axes of 10 by 12 by 8 cm at 10 rpm and a tilt of 1 degree.
Frequency (Hz),Speed (mm/s),Speed uncertainty (mm/s)
${rows.join("\n")}
`;
}
