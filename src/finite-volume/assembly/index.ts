// Every kernel works on the cells `from` to `to` and leaves its sums at `sums`. Callers name its other arguments.
export * from "./momentum";
export * from "./multigrid";
export * from "./pressure";
export * from "./vectors";
