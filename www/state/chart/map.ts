// The map that stands in the chart's place while it is shown.
import { signal } from "@preact/signals";
import { mapHost, type MapChoice } from "../../model/chart/maps.js";
import { keepMap, keepMapFile, keepShowing, keptMap, keptMapFile, keptShowing } from "../../storage/map.js";
import { dismiss, notify } from "../notices.js";
import { screen } from "../screen.js";

/** The chosen map. A newly picked file is held here too, since the browser may not have stored it. */
export const mapChoice = signal<(MapChoice & { file?: Blob }) | undefined>(keptMap());

export function chooseMap(choice: MapChoice): void {
  keepMap(choice);
  mapChoice.value = choice;
}

/** Chooses a PMTiles file as the map. Throws if the file is of another format. */
export async function chooseMapFile(file: File): Promise<void> {
  const start = await file.slice(0, 15).text();
  if (start === "SQLite format 3")
    throw new Error("it is an MBTiles file. Run “pmtiles convert chart.mbtiles chart.pmtiles” first");
  if (!start.startsWith("PMTiles")) throw new Error("it is not a PMTiles file");
  await (await import("../../model/chart/map-archive.js")).checked(file);
  const choice: MapChoice = { kind: "file", name: file.name };
  await keepMapFile(file).then(
    () => keepMap(choice),
    () => notify("map-file", "The browser could not keep the map file, so it lasts only until the page is closed."),
  );
  mapChoice.value = { ...choice, file };
}

export async function chosenFile(): Promise<Blob> {
  const file = mapChoice.peek()?.file ?? (await keptMapFile());
  if (!file) throw new Error("the browser no longer has your map file; choose it again");
  return file;
}

export function showMap(shown: boolean): void {
  dismiss("map");
  screen.map.value = shown;
  keepShowing({ shown });
}

/** Restores the map that was in view. An online map is only offered, unless the user has chosen to show it without asking. */
export function restoreMap(): void {
  const [choice, { shown, always }] = [mapChoice.value, keptShowing()];
  if (!choice || !shown) return;
  const host = mapHost(choice);
  if (!host || always) screen.map.value = true;
  else notify("map", "You were using an online map.", { action: { text: `Show it from ${host}`, run: () => showMap(true) } });
}
