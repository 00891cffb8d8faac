import type { Shot } from "./scene.js";

const canvas = new OffscreenCanvas(1, 1);
const context = canvas.getContext("webgl2", { antialias: true });
const painter = context && import("./webgl.js").then(({ webglPainter }) => webglPainter(canvas, context));

/** Answers each shot with its picture, or with null if there can be none. */
addEventListener("message", async ({ data }: MessageEvent<Shot>) => {
  try {
    if (!painter || context.isContextLost()) return postMessage(null);
    (await painter)(data);
    // Reading a pixel waits for the drawing here, so that the page will not have to.
    context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
    const picture = canvas.transferToImageBitmap();
    postMessage(picture, { transfer: [picture] });
  } catch (error) {
    console.error(error);
    postMessage(null);
  }
});
