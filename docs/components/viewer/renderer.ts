// Draws with WebGL in a worker: without a graphics card, its first frame would freeze the page for half a second.
import { el } from "../kit/dom.js";
import { drawFlat } from "./flat.js";
import type { Shot } from "./scene.js";

export interface Renderer {
  canvas: HTMLCanvasElement;
  /** One shot at a time. */
  draw(shot: Shot): Promise<void>;
}

function ask(worker: Worker, shot: Shot): Promise<ImageBitmap | null> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(null);
    worker.postMessage(shot);
  });
}

/** It changes to plain 2D drawing if WebGL is missing, or as soon as it fails. */
export function createRenderer(): Renderer {
  const canvas = el("canvas");
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  let worker: Worker | undefined;
  return {
    canvas,
    async draw(shot) {
      const flat = canvas.dataset.renderer === "2d";
      const picture = flat
        ? null
        : await ask((worker ??= new Worker(import.meta.resolve("./webgl.worker.js"), { type: "module" })), shot);
      canvas.dataset.renderer = picture ? "webgl" : "2d";
      Object.assign(canvas, {
        width: Math.floor(shot.ratio * shot.width),
        height: Math.floor(shot.ratio * shot.height),
      });
      if (picture) {
        context.drawImage(picture, 0, 0);
        picture.close();
      } else {
        worker?.terminate();
        drawFlat(context, shot);
      }
    },
  };
}
