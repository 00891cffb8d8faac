// Serves a site while it is being built.
import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { type BuildOptions, buildSite, type BuildState } from "./build.js";
import { fileReply, type HttpReply, type ServerOptions, serveSite, type StaticServer } from "./serve.js";
import { holdingPage, retryHeader, withNotice } from "./waiting.js";

export interface BuildServer extends StaticServer {
  /** Builds the site. If that fails, the server goes on with what there is, and the pages say what went wrong. */
  build(options: BuildOptions): Promise<void>;
}

/** Such as "3 of 11 data files are ready." */
export function dataProgress({ loaders }: BuildState): string {
  return `${loaders.filter(({ status }) => status === "done").length} of ${loaders.length} data files are ready.`;
}

/** Listens at once. It serves each page as soon as the pages are built, and in the end the folder `out` itself. */
export async function serveBuild(serverOptions: ServerOptions = {}): Promise<BuildServer> {
  let [state, finished, problem]: [BuildState?, string?, string?] = [];

  async function respond(path: string, request: IncomingMessage): Promise<HttpReply> {
    if (finished) return fileReply(finished, path);
    const draft = state?.draft;
    const folder = draft ?? state?.opening;
    const reply = folder && (await fileReply(folder, path).catch(() => undefined));
    if (reply) return reply.extension === ".html" ? { ...reply, body: withNotice(String(reply.body)) } : reply;
    const name = state?.files.find((file) => file.path === path)?.loader;
    if (draft && !name) throw new Error("no such file");
    if (!state || !path.startsWith("/_file/")) {
      return { status: problem ? 500 : 503, extension: ".html", body: holdingPage(problem) };
    }
    const error = state.loaders.find((loader) => loader.name === name)?.error;
    if (error || problem) {
      const cause = error ? `the loader ${name}.ts failed: ${error}` : problem;
      return { status: 500, extension: ".txt", body: `Some figures and numbers are missing, because ${cause}` };
    }
    if (name) state.hurry(name);
    if (request.headers[retryHeader]) return { status: 202, extension: ".txt", body: dataProgress(state) };
    await sleep(200);
    if (request.socket.destroyed) throw new Error("the reader has gone");
    return respond(path, request);
  }

  async function build(options: BuildOptions): Promise<void> {
    try {
      await buildSite({
        ...options,
        served: true,
        onProgress: (next) => void ((state = next), options.onProgress?.(next)),
      });
      finished = options.out;
    } catch (error) {
      problem = (error as Error).message;
      throw error;
    }
  }

  return { ...(await serveSite(respond, serverOptions)), build };
}
