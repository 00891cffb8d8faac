/** The byte offset of an array in the solver's memory. */
export type Address = number;

type A = Address;
/** Cell i has the faces `starts[i]` to `starts[i + 1]`; each has a neighbour and four singles: area vector, conductance. */
type Faces = [starts: A, neighbours: A, faces: A];
/** A sparse matrix, whose weights are `stride` bytes apart. */
export type Rows = [starts: A, columns: A, weights: A, stride: number];
type Level = [...Rows, splits: A, inverseDiagonal: A, source: A, solution: A];

/** The arguments of each kernel in assembly/, after the range of cells and the place for its sums. */
// prettier-ignore
export interface KernelArguments {
  velocityGradient: [...Faces, weights: A, velocity: A, gradient: A];
  faceForces: [...Faces, positions: A, carrier: A, velocity: A, gradient: A, ekman: number, force: A, couplings: A, rows: A];
  cellForces: [
    volumes: A, positions: A, wallAddresses: A, slips: number, matrices: A, ekman: number, timeStep: number,
    velocity: A, gradient: A, push: A, oldPush: A, olderPush: A, change: A, olderChange: A, force: A, rows: A,
  ];
  momentumSweep: [starts: A, neighbours: A, couplings: A, rows: A, volumes: A, wallAddresses: A, matrices: A, force: A, change: A];
  correctVelocity: [
    ...Faces, volumes: A, wallAddresses: A, slips: number, timeStep: number,
    pressure: A, change: A, oldPush: A, push: A, velocity: A, ahead: A,
  ];
  linearField: [matrix: A, positions: A, field: A];
  divergence: [...Faces, velocity: A, factor: number, result: A];
  slantFlux: [...Faces, slants: A, pressure: A, flux: A];
  pressureOperator: [...Faces, flux: A, result: A];
  roughFlux: [...Faces, slants: A, unit: number, pressure: A, flux: A];
  roughResidual: [...Faces, unit: number, flux: A, source: A, residual: A];
  relaxForward: Level;
  relaxFromZero: Level;
  relaxBackward: Level;
  relaxCorrection: [...Level, residual: A, other: A];
  firstResidual: [...Level, residual: A];
  fullResidual: [...Level, residual: A];
  restrict: [...Rows, residual: A, coarse: A];
  prolong: [...Rows, coarse: A, solution: A];
  denseSolve: [size: number, inverse: A, source: A, solution: A];
  combine: [a: number, x: A, b: number, y: A, result: A];
  predictVelocity: [velocity: A, change: A, factor: number, push: A, result: A];
  descend: [length: number, direction: A, image: A, solution: A, residual: A];
  projectOnHistory: [history: A, vector: A];
  combineHistory: [history: A, weights: A, result: A];
  remember: [solution: A, mean: number, slot: A];
  moments: [volumes: A, positions: A, field: A];
}

export type KernelName = keyof KernelArguments;
export type Kernel = (...values: number[]) => void;

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): [KernelName, Kernel][] {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return Object.entries(exports).filter((entry): entry is [KernelName, Kernel] => typeof entry[1] === "function");
}
