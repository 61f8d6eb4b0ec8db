// A plain static server for this machine alone.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
};

/**
 * Answers with a file of a folder, or with "Not found".
 * @param {string} folder
 * @param {string} path the path of an address, from the folder
 * @param {import("node:http").ServerResponse} response
 */
export async function sendFile(folder, path, response) {
  try {
    const file = join(folder, normalize(`/${decodeURIComponent(path.replace(/(^|\/)$/, "/index.html"))}`));
    const body = await readFile(file);
    response
      .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream", "cache-control": "no-cache" })
      .end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
}

/**
 * @param {string} folder
 * @param {{ port?: number, base?: string }} [options] with no port, any free one is taken
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function serve(folder, { port = 0, base = "/" } = {}) {
  const server = createServer((request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    if (path.startsWith(base)) void sendFile(folder, path.slice(base.length), response);
    else response.writeHead(404).end("Not found");
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const close = () => server.close().closeAllConnections();
      resolve({ url: `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}${base}`, close });
    });
  });
}
