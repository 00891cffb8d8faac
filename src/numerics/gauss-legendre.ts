/** The rule that integrates polynomials of degree below 2 × count exactly. Nodes ascend. */
export function gaussLegendre(count: number, from = -1, to = 1): { nodes: Float64Array; weights: Float64Array } {
  const [nodes, weights] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 0;
    // From this guess Newton's method reaches rounding error in four steps.
    for (let step = 0; step < 6; step++) {
      let previous = 1;
      let value = x;
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (count * (previous - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    nodes[i] = from + ((to - from) * (x + 1)) / 2;
    weights[i] = (to - from) / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}
