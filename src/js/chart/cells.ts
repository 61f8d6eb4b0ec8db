// A coastline of about 100 m resolution, divided into cells that a site serves and a chart fetches on demand.
import { callWith, engine, gunzip, type Engine } from "../engine.js";
import type { LonLat } from "../generated/shapes.js";

/** The side of a cell in degrees. Its file is named by its south-west corner, as `-2_50.bin`. */
const SIDE = 2;
const [SEA, COAST] = [0, 1];

/** The most cells that one view draws from, and the most that are cached before the cache is cleared. */
const IN_VIEW = 6;
const HELD = 60;

/** The milliseconds after which a cell that failed to load is requested again. */
const RETRY = 30_000;

type Status = "loading" | "loaded" | "failed";
const states = new WeakMap<Engine, Map<string, Status>>();
const indices = new Map<string, Promise<Uint8Array>>();

/** The callbacks of the charts that are waiting for a cell. Two charts may wait for the same cell. */
const waiting = new Set<() => void>();

async function fetched(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return gunzip(new Uint8Array(await response.arrayBuffer()));
}

/** Fetches the index of cells, row by row from the south-west. Each cell is all sea, coast with a file, or all land. */
function indexOf(folder: string): Promise<Uint8Array> {
  const index = indices.get(folder) ?? fetched(`${folder}index.bin`);
  indices.set(folder, index);
  index.catch(() => indices.delete(folder));
  return index;
}

const placeOf = ([west, south]: LonLat): number => ((south + 90) / SIDE) * (360 / SIDE) + (west + 180) / SIDE;

/** Returns the corners of the cells that cover the positions' bounding box, or undefined if there are more than `most`. */
function cellsOver(positions: readonly LonLat[], most: number): LonLat[] | undefined {
  const first = positions[0]?.[0] ?? 0;
  const steps = (values: number[]): number[] => {
    const [low = 0, high = 0] = [Math.min(...values), Math.max(...values)].map((value) => Math.floor(value / SIDE));
    return Array.from({ length: high - low + 1 }, (_, step) => (low + step) * SIDE);
  };
  const wests = steps(positions.map(([lon]) => lon - 360 * Math.round((lon - first) / 360)));
  const souths = steps(positions.map(([, lat]) => Math.max(-90, Math.min(lat, 89))));
  if (wests.length * souths.length > most) return undefined;
  return wests.flatMap((west) => souths.map((south): LonLat => [((west + 540) % 360) - 180, south]));
}

/** Returns the URLs of the coast files to cache for offline use: those that cover `positions`, or by default all of them. */
export async function coastFiles(folder: string, positions?: readonly LonLat[]): Promise<string[]> {
  const index = await indexOf(folder);
  const all = (): LonLat[] =>
    Array.from(index, (_, place) => [(place % (360 / SIDE)) * SIDE - 180, Math.floor(place / (360 / SIDE)) * SIDE - 90]);
  const cells = ((positions && cellsOver(positions, Infinity)) ?? all()).filter((cell) => index[placeOf(cell)] === COAST);
  return ["index", ...cells.map((cell) => cell.join("_"))].map((name) => `${folder}${name}.bin`);
}

/** Returns the loading status of the cells that cover a view. Missing cells are fetched, and `onChange` is then called. */
export function cellsFor(folder: string, edge: readonly LonLat[], onChange: () => void): Status | undefined {
  const [cells, used] = [cellsOver(edge, IN_VIEW), engine()];
  if (!cells) return undefined;
  const held = states.get(used) ?? new Map<string, Status>();
  states.set(used, held);
  const lacking = cells.filter((cell) => !held.has(cell.join("_")));
  if (lacking.length > 0 && held.size > HELD && ![...held.values()].includes("loading")) {
    callWith("clear_coast_cells", []);
    held.clear();
    return cellsFor(folder, edge, onChange);
  }
  const load = async (cell: LonLat, name: string): Promise<void> => {
    const kind = (await indexOf(folder))[placeOf(cell)];
    const file = kind === COAST ? await fetched(`${folder}${name}.bin`) : new Uint8Array();
    if (kind !== SEA && engine() === used) callWith("add_coast_cell", [cell, SIDE], file);
    held.set(name, "loaded");
  };
  for (const cell of lacking) {
    const name = cell.join("_");
    held.set(name, "loading");
    const failed = (): void => void (held.set(name, "failed") && setTimeout(() => held.delete(name), RETRY));
    void load(cell, name)
      .catch(failed)
      .then(() => waiting.forEach((listener) => waiting.delete(listener) && listener()));
  }
  const status =
    (["failed", "loading"] as const).find((one) => cells.some((cell) => held.get(cell.join("_")) === one)) ?? "loaded";
  if (status === "loading") waiting.add(onChange);
  return status;
}
