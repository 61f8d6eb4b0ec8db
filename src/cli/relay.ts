// Lets a page read a KrakenSDR whose software sends no cross-origin header. It forwards one file from one address.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";

const FILE = "/DOA_value.html";
const PATIENCE = 3000;

/** The file's address. A bare host means port 8081. */
function source(given: string): URL {
  const url = new URL(given.includes("://") ? given : `http://${given}${/:\d+$/.test(given) ? "" : ":8081"}`);
  if (!/^https?:$/.test(url.protocol)) throw new Error("the address must be of http or https");
  return new URL(FILE, url.origin);
}

function start(args: string[], usage: string, stop: (error: unknown) => never): void {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      port: { type: "string", default: "8082" },
      host: { type: "string", default: "127.0.0.1" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(usage);
  if (positionals.length !== 1) throw new Error("give one address");
  const from = source(positionals[0] ?? "");
  const server = createServer(async (request, response) => {
    const headers = {
      "access-control-allow-origin": "*",
      "access-control-allow-private-network": "true",
      "cache-control": "no-store",
      "content-type": "text/plain",
    };
    if (request.url?.split("?")[0] !== FILE) return void response.writeHead(404).end();
    if (request.method !== "GET") return void response.writeHead(request.method === "OPTIONS" ? 204 : 405, headers).end();
    try {
      const answer = await fetch(from, { redirect: "error", signal: AbortSignal.timeout(PATIENCE) });
      const body = await answer.text();
      response.writeHead(answer.status, headers).end(body);
    } catch {
      response.writeHead(502, headers).end(`${from.host} did not answer`);
    }
  });
  server.on("error", stop).listen(Number(values.port), values.host, () => {
    const { port } = server.address() as AddressInfo;
    console.log(`Relaying ${from.href}. In the page, connect to ${values.host}:${port}`);
  });
}

export function relay(args: string[], name: string): void {
  const usage = `Usage: ${name} <the KrakenSDR's address> [--port 8082] [--host 127.0.0.1]`;
  const stop = (error: unknown): never => {
    console.error(`${name}: ${error instanceof Error ? error.message : error}\n${usage}`);
    process.exit(1);
  };
  try {
    start(args, usage, stop);
  } catch (error) {
    stop(error);
  }
}
