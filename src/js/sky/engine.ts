// The WebAssembly module for sextant sights. It runs beside whichever module provides `locate()`.
import { callOn, start, unpack, type Arguments, type Engine, type Result } from "../engine.js";
import { LittrowError } from "../error.js";
import type { Operations } from "../generated/operations.js";
import { binary } from "../modules/sky.js";

type Name = Extract<keyof Operations, `sky_${string}`>;

let current: Engine | undefined;

export async function loadSky(): Promise<void> {
  if (current) return;
  const module = await WebAssembly.compile(await unpack(binary.wasm));
  current ??= start(binary, module);
}

export function callSky<Of extends Name>(name: Of, values: Arguments<Of>, ...beside: unknown[]): Result<Of> {
  const used = current;
  if (!used) throw new LittrowError("not-initialised", "await the init() of littrow/sky first");
  return callOn(used, () => (current = start(binary, used.module)), name, values, beside);
}
