/** A flat object as it would be typed in a cell, with every digit of its numbers. */
export function objectLiteral(object: object): string {
  const text = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(text).join(", ")}]`;
    if (typeof value === "number") return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
    return value && typeof value === "object" ? objectLiteral(value) : JSON.stringify(value);
  };
  const fields = Object.entries(object).filter(([, value]) => value !== undefined);
  return `{ ${fields.map(([key, value]) => `${key}: ${text(value)}`).join(", ")} }`;
}

/** A list of them, one a line. */
export function listLiteral(objects: readonly object[]): string {
  return `[\n${objects.map((object) => `  ${objectLiteral(object)},\n`).join("")}]`;
}
