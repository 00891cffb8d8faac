// A document for Plot where there is none: in a worker, or in Node.
import { rgb } from "d3";
import { parseHTML } from "linkedom";
import { pngAddress } from "./png.js";

/** As much of a canvas as Plot's rasters and colour bars use. */
function createCanvas(): object {
  let data: Uint8ClampedArray | undefined;
  const pixels = (): Uint8ClampedArray => (data ??= new Uint8ClampedArray(4 * canvas.width * canvas.height));
  const context = {
    fillStyle: "black",
    globalAlpha: 1,
    clearRect: () => pixels().fill(0),
    // Plot fills one pixel at a time.
    fillRect(x: number, y: number): void {
      const { r, g, b, opacity } = rgb(context.fillStyle);
      pixels().set([r, g, b, 255 * opacity * context.globalAlpha], 4 * (y * canvas.width + x));
    },
    createImageData: (width: number, height: number) => ({
      width,
      height,
      data: new Uint8ClampedArray(4 * width * height),
    }),
    getImageData: () => ({ data: pixels().slice() }),
    putImageData: (image: { data: Uint8ClampedArray }) => pixels().set(image.data),
  };
  const canvas = {
    width: 1,
    height: 1,
    getContext: () => context,
    toDataURL: (): string => pngAddress(pixels(), canvas.width, canvas.height),
  };
  return canvas;
}

export function createDocument(): Document {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const create = document.createElement.bind(document);
  return Object.assign(document, { createElement: (tag: string) => (tag === "canvas" ? createCanvas() : create(tag)) });
}
