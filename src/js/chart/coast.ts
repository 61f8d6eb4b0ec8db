// The coastlines. Each is loaded into the WebAssembly module once, and only when a chart needs it.
import { callWith, engine, gunzip, unpack, type Engine } from "../engine.js";

/** Which coast a drawing uses; the module draws none for a number that it has not loaded. */
export const Coast = { usual: 0, fine: 1, cells: 2, none: 3 } as const;

const loads = new WeakMap<Engine, { usual?: Promise<void>; fine?: Promise<void>; hasFine?: true }>();

function state(): NonNullable<ReturnType<typeof loads.get>> {
  const found = loads.get(engine()) ?? {};
  loads.set(engine(), found);
  return found;
}

export function loadCoast(): Promise<void> {
  return (state().usual ??= import("../modules/coast.js").then(
    async ({ coast }) => void callWith("load_coast", [false], await unpack(coast)),
  ));
}

export function isCoastWanted(): boolean {
  return state().usual !== undefined;
}

export function hasFineCoast(): boolean {
  return state().hasFine === true;
}

/** Loads the fine coastline. If the fetch fails, the usual coastline stays in use and a retry is allowed a while later. */
export function loadFineCoast(url: string): Promise<void> {
  const own = state();
  const fetched = async (): Promise<void> => {
    const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
    callWith("load_coast", [true], await gunzip(bytes));
    own.hasFine = true;
  };
  return (own.fine ??= fetched().catch(() => void setTimeout(() => delete own.fine, 30_000)));
}
