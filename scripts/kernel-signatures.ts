// Turns the signatures in AssemblyScript source into TypeScript, so that no caller copies them by hand.

const arrays = ["Scalars", "Vectors", "Tensors", "Doubles", "Singles", "Indices"];
const plainTypes: Record<string, string> = { f64: "number", f32: "number", usize: "number", i32: "number" };
const kernel = /export function (\w+)\(\s*_?from: usize,\s*_?to: usize,\s*_?sums: usize,?([^)]*)\)/g;

function parameter(text: string): { declaration: string; value: string } {
  const [name, type] = text.split(":").map((part) => part.trim());
  if (arrays.includes(type)) return { declaration: `${name}: Arrays.${type}`, value: `named.${name}.byteOffset` };
  if (type === "bool") return { declaration: `${name}: boolean`, value: `Number(named.${name})` };
  if (type in plainTypes) return { declaration: `${name}: ${plainTypes[type]}`, value: `named.${name}` };
  const allowed = [...arrays, "bool", ...Object.keys(plainTypes)].join(", ");
  throw new Error(`a kernel's argument must be one of ${allowed}; got "${text.trim()}"`);
}

/** Declares `Signatures` and `kernels`, for each function that starts with `from`, `to` and `sums`. */
export function describeKernels(source: string): string {
  const found = [...source.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").matchAll(kernel)].map(([, name, list]) => ({
    name,
    parameters: list.split(",").flatMap((text) => (text.trim() ? parameter(text) : [])),
  }));
  const signatures = found.map(
    ({ name, parameters }) => `  ${name}: { ${parameters.map(({ declaration }) => declaration).join("; ")} };`,
  );
  const packers = found.map(({ name, parameters }) => {
    const assignments = parameters.map(({ value }, i) => `values[${i}] = ${value};`);
    return `  ${name}(named, values) { ${assignments.join(" ")} },`;
  });
  return `import type * as Arrays from "../engine/arena.js";
import type { KernelSet } from "../engine/kernels.js";
export interface Signatures {
${signatures.join("\n")}
}
export const kernels: KernelSet<Signatures> = { binary, sharedBinary, pack: {
${packers.join("\n")}
} };`;
}
