// Loads the WebAssembly module and calls it. Every entry point shares one instance.
import { LittrowError } from "./error.js";
import type { Operations } from "./generated/operations.js";
import type { Refusal } from "./generated/shapes.js";
import { encode } from "./tape.js";

export interface Exports {
  memory: WebAssembly.Memory;
  buffer(): number;
  forward_one(slot: number, lon: number, lat: number): void;
  convert(slot: number, count: number, way: number): void;
}

type Name = keyof Operations;
export type Arguments<Of extends Name> = Parameters<Operations[Of]>;
export type Result<Of extends Name> = ReturnType<Operations[Of]>;

/** The module's exports. Each operation takes its arguments on a tape, and then any file, canvas or callback. */
type Bindings = { [name in Name]?: (tape: Float64Array, ...beside: unknown[]) => unknown } & {
  initSync(source: { module: WebAssembly.Module }): Exports;
};

/** A WebAssembly module as the build embeds it. It is part of the script, so a bundler or a server cannot misplace it. */
export interface Binary {
  /** A module replaces any module of a lower rank, and has all of that module's operations. */
  rank: number;
  /** The module's bytes, gzipped and in base 64. */
  wasm: string;
  bindings(): Bindings;
}

export interface Engine {
  binary: Binary;
  module: WebAssembly.Module;
  bindings: Bindings;
  exports: Exports;
}

let current: Engine | undefined;
const loading = new Map<Binary, Promise<void>>();

export async function unpack(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return gunzip(bytes);
}

export async function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function start(binary: Binary, module: WebAssembly.Module): Engine {
  const bindings = binary.bindings();
  return { binary, module, bindings, exports: bindings.initSync({ module }) };
}

async function compile(binary: Binary, compiled?: WebAssembly.Module): Promise<void> {
  try {
    const module = compiled ?? (await WebAssembly.compile(await unpack(binary.wasm)));
    if (!current || current.binary.rank < binary.rank) current = start(binary, module);
  } catch (cause) {
    loading.delete(binary);
    const needs = "it needs WebAssembly with SIMD, and 'wasm-unsafe-eval' under a content security policy";
    throw new LittrowError("no-webassembly", `Littrow could not start: ${needs} (${String(cause)})`);
  }
}

/** Loads a module once. A worker may pass as `compiled` the module that its page has already compiled. */
export function load(binary: Binary, compiled?: WebAssembly.Module): Promise<void> {
  const pending = loading.get(binary) ?? compile(binary, compiled);
  loading.set(binary, pending);
  return pending;
}

export function engine(): Engine {
  if (!current) throw new LittrowError("not-initialised", "call `await init()` before anything else");
  return current;
}

/** Calls an operation of one instance. `onBroken` is called if a failure leaves the instance unusable. */
export function callOn<Of extends Name>(
  used: Engine,
  onBroken: () => void,
  name: Of,
  values: Arguments<Of>,
  beside: unknown[],
): Result<Of> {
  const operation = used.bindings[name];
  if (!operation)
    throw new LittrowError("not-initialised", "that is not in littrow/core or littrow/locate; await the init() of littrow first");
  const tape = encode(values);
  try {
    return operation(tape, ...beside) as Result<Of>;
  } catch (thrown) {
    if (thrown instanceof Error) {
      // The instance was left in mid-call, as by running out of memory, so later calls get a new one.
      onBroken();
      throw new LittrowError("internal", `${name} could not finish: ${thrown.message}`);
    }
    const refusal = thrown as Refusal;
    throw new LittrowError(refusal.code, refusal.message, refusal);
  }
}

/** Calls an operation, with the file, canvas or callback that it takes beside its arguments. */
export function callWith<Of extends Name>(name: Of, values: Arguments<Of>, ...beside: unknown[]): Result<Of> {
  const used = engine();
  return callOn(used, () => (current = start(used.binary, used.module)), name, values, beside);
}

export function call<Of extends Name>(name: Of, ...values: Arguments<Of>): Result<Of> {
  return callWith(name, values);
}
