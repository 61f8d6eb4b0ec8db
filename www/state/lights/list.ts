// The site's list of lights, fetched a cell at a time as the chart closes in.
import { signal } from "@preact/signals";
import { cellsAbout, readLightCell, type LightIndex, type ListedLight } from "../../model/lights/cells.js";
import { CHARTED } from "../../model/lights/charting.js";
import type { Scope } from "../../model/chart/scope.js";
import { isNameSought, lights, scope, wholeList } from "../chart/charted.js";
import { counting } from "../notices.js";

const FOLDER = "lights/";

export const lightIndex = signal<LightIndex | undefined>(undefined);

/** Whether a cell that the view needs failed to load. */
export const isListLacking = signal(false);

const cells = new Map<string, Promise<ListedLight[]>>();

async function unpackedText(name: string): Promise<string> {
  const response = await fetch(`${FOLDER}${name}.bin`);
  if (!response.ok) throw new Error(`it answered ${response.status}`);
  return new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).text();
}

async function theIndex(): Promise<LightIndex> {
  return (lightIndex.value = lightIndex.peek() ?? (JSON.parse(await unpackedText("index")) as LightIndex));
}

async function fetchCells(names: string[]): Promise<void> {
  const lacking = cells.has("all") ? [] : names.filter((name) => !cells.has(name));
  if (lacking.length === 0) return;
  for (const name of lacking) {
    const cell = unpackedText(name).then(readLightCell);
    cells.set(name, cell);
    cell.catch(() => cells.delete(name));
  }
  const fetched = await Promise.allSettled(lacking.map((name) => cells.get(name) ?? []));
  const found = fetched.flatMap((cell) => (cell.status === "fulfilled" ? cell.value : []));
  if (lacking.includes("all") && found.length > 0) lights.value = found;
  else if (found.length > 0 && !cells.has("all")) lights.value = lights.peek().concat(found);
  if (fetched.some(({ status }) => status === "rejected")) throw new Error("a cell is lacking");
}

async function fetchWholeList(): Promise<void> {
  try {
    await theIndex();
    await fetchCells(["all"]);
    wholeList.value = "fetched";
  } catch {
    wholeList.value = "lacking";
  }
}

/** Returns the URLs of the light files to cache for offline use: those around a view, or by default all of them. */
export async function lightFiles(about?: Scope): Promise<string[]> {
  const index = await theIndex();
  return ["index", ...(about ? cellsAbout(index, about, 1) : index.cells)].map((name) => `${FOLDER}${name}.bin`);
}

/** Fetches lights as the view and the name field change. Returns a function that stops this. */
export function followLights(): () => void {
  const stops = [
    scope.subscribe((seen) => {
      if (!seen || seen.radius > CHARTED) return;
      const fetching = theIndex().then((index) => fetchCells(cellsAbout(index, seen)));
      void counting(
        fetching
          .then(
            () => false,
            () => true,
          )
          .then((isLacking) => (isListLacking.value = isLacking)),
      );
    }),
    // Offline, the lights that have already been fetched can still be searched.
    isNameSought.subscribe((is) => is && void counting(fetchWholeList())),
  ];
  return () => stops.forEach((stop) => stop());
}
