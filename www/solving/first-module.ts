// What plotting needs of the library. It is fetched and compiled once, for the page and all its workers.
import { bindings } from "littrow-first/bindings";
import { wasm } from "littrow-first/bytes";
import { load, unpack } from "littrow/engine";

let compiled: Promise<WebAssembly.Module> | undefined;

export const firstModule = (): Promise<WebAssembly.Module> =>
  (compiled ??= unpack(wasm).then((bytes) => WebAssembly.compile(bytes)));

export async function startLibrary(): Promise<void> {
  // The library's own attempt says why it cannot be compiled.
  await load({ ...bindings, wasm }, await firstModule().catch(() => undefined));
}
