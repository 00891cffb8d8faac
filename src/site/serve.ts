import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { InputError } from "../numerics/errors.js";

export interface StaticServer {
  /** The address of the site's root, ending in a slash. */
  url: string;
  close(): Promise<void>;
}

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".csv": "text/csv",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
  ".pdf": "application/pdf",
  ".wasm": "application/wasm",
};

/** Scripts and styles get a new name when they change, so a browser may keep them from page to page. */
const namedByHash = /^\/_\w+\/.*\.[\da-f]{8}\.(js|css)$/;

export interface HttpReply {
  status: number;
  /** A file's extension, which gives the content's type. */
  extension: string;
  body: string | Buffer;
}

export interface ServerOptions {
  /** 0, the default, takes any free port. */
  port?: number;
  /** Take any free port if that one is in use. */
  orAnyPort?: boolean;
  base?: string;
  compress?: boolean;
}

/** `path` is from the site's root and starts with a slash. Rejects if there is no such file. */
export async function fileReply(folder: string, path: string): Promise<HttpReply> {
  return { status: 200, extension: extname(path), body: await readFile(join(folder, path)) };
}

/** Serves on this machine only. If `respond` rejects, the answer is the site's 404.html, or else "Not found". */
export async function serveSite(
  respond: (path: string, request: IncomingMessage) => Promise<HttpReply>,
  options: ServerOptions = {},
): Promise<StaticServer> {
  const { port = 0, base = "/", compress = false } = options;
  const server = createServer(async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
      if (!path.startsWith(base) || path.includes("\\")) throw new Error("outside the site");
      const file = path.slice(base.length - 1) + (path.endsWith("/") ? "index.html" : "");
      const { status, extension, body } = await respond(file, request);
      response.statusCode = status;
      response.setHeader("content-type", types[extension.toLowerCase()] ?? "application/octet-stream");
      if (status === 200 && namedByHash.test(file)) response.setHeader("cache-control", "max-age=600");
      if (compress) response.setHeader("content-encoding", "gzip");
      response.end(compress ? await promisify(gzip)(body) : body);
    } catch {
      const page = await respond("/404.html", request).catch(() => undefined);
      const [type, body] = page?.status === 200 ? [types[".html"], page.body] : ["text/plain", "Not found"];
      response.writeHead(404, { "content-type": type }).end(body);
    }
  });
  try {
    await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (options.orAnyPort) return serveSite(respond, { ...options, port: 0 });
    throw new InputError(`port ${port} is in use; choose another, or 0 for any free one`, { cause: error });
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Serves a folder as a plain static host would. */
export function serveFolder(folder: string, options: ServerOptions = {}): Promise<StaticServer> {
  return serveSite((path) => fileReply(folder, path), options);
}
