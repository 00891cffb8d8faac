import { resolveColor } from "./colors.js";
import { el, svg } from "./dom.js";

export function save(name: string, contents: Blob): void {
  const link = el("a", { href: URL.createObjectURL(contents), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** Every drawing in `picture`, laid out as on the page, in one SVG that needs no style sheet. Empty if it has none. */
export function pictureAsSvg(picture: HTMLElement): string {
  const drawings = [...picture.querySelectorAll("svg, canvas")].filter((part) => !part.parentElement?.closest("svg"));
  if (!drawings.length) return "";
  const frame = picture.getBoundingClientRect();
  const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
  const style = "color: var(--ink); font: 13px 'Source Sans 3', Helvetica, Arial, sans-serif";
  const sheet = svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, style });
  sheet.append(svg("rect", { width, height, fill: "var(--paper)" }));
  for (const drawing of drawings) {
    const box = drawing.getBoundingClientRect();
    const copy =
      drawing instanceof HTMLCanvasElement
        ? svg("image", { href: drawing.toDataURL() })
        : (drawing.cloneNode(true) as Element);
    const place = { x: box.left - frame.left, y: box.top - frame.top, width: box.width, height: box.height };
    for (const [name, value] of Object.entries(place)) copy.setAttribute(name, value.toFixed(1));
    for (const rules of copy.querySelectorAll("style")) rules.remove();
    sheet.append(copy);
  }
  const colors = new Map<string, string>();
  return new XMLSerializer().serializeToString(sheet).replace(/var\(--[\w-]+\)/g, (color) => {
    if (!colors.has(color))
      colors.set(color, resolveColor(color === "var(--plot-background)" ? "var(--paper)" : color));
    return colors.get(color) ?? color;
  });
}

/** The same at twice the screen's size, which is enough for a slide. */
export async function svgAsPng(source: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(source)}`;
  await image.decode();
  const canvas = el("canvas", { width: 2 * image.width, height: 2 * image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("no PNG")))));
}
