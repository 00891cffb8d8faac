// Cells run here, so that the page stays responsive and can end a run that does not end by itself.
import { type CellReport, type RunRequest, CellSession } from "../../lib/notebook/session.js";
import { dataFile } from "../site/data-file.js";

export type RunReply = CellReport | { state: "idle" };

const reply = (message: RunReply): void => postMessage(message);
const session = new CellSession(reply, { dataFile });
addEventListener("message", async ({ data }: MessageEvent<RunRequest>) => {
  await session.run(data);
  reply({ state: "idle" });
});
