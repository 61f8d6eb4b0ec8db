// The WebAssembly module that plotting needs. It is fetched and compiled once, for the page and all its workers.
import { bindings } from "littrow-first/bindings";
import { wasm } from "littrow-first/bytes";
import { load, unpack } from "littrow/engine";

let compiled: Promise<WebAssembly.Module> | undefined;

export const firstModule = (): Promise<WebAssembly.Module> =>
  (compiled ??= unpack(wasm).then((bytes) => WebAssembly.compile(bytes)));

export async function startLibrary(): Promise<void> {
  // If compiling fails, let the library try again, because its own error explains the cause.
  await load({ ...bindings, wasm }, await firstModule().catch(() => undefined));
}
