// Which map the user has chosen. It is kept in this browser alone, so that no link or plot file can choose one.

export type Choice =
  { kind: "file"; name: string } | { kind: "openfreemap" } | { kind: "openstreetmap" } | { kind: "address"; url: string };

export const HOSTS = { openfreemap: "tiles.openfreemap.org", openstreetmap: "tile.openstreetmap.org" };

const KEY = "littrow.map";

/** The user's own file is kept whole in IndexedDB, under these names. */
const DATABASE = "littrow.map";
const STORE = "files";
const FILE = "chosen";

let chosen: Choice | undefined;
let file: Blob | undefined;

export function choice(): Choice | undefined {
  try {
    const stored = chosen ? undefined : (JSON.parse(localStorage.getItem(KEY) ?? "{}") as { version?: number; choice?: Choice });
    if (stored?.version === 1) chosen = stored.choice;
  } catch {
    // With no storage, the choice is made again at each visit.
  }
  return chosen;
}

export function choose(next: Choice): void {
  chosen = next;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, choice: next }));
  } catch {
    // It holds for this visit.
  }
}

function inStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error as Error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error as Error);
      opening.result.close();
    };
  });
}

/** Takes a PMTiles file, and tells whether the browser could keep it for later visits. */
export async function chooseFile(given: File): Promise<boolean> {
  const start = await given.slice(0, 15).text();
  if (start === "SQLite format 3")
    throw new Error("it is an MBTiles file. Convert it first, with: pmtiles convert chart.mbtiles chart.pmtiles");
  if (!start.startsWith("PMTiles")) throw new Error("it is not a PMTiles file");
  await (await import("./archive.js")).checked(given);
  const isKept = await inStore("readwrite", (store) => store.put(given, FILE)).then(
    () => true,
    () => false,
  );
  file = given;
  if (isKept) choose({ kind: "file", name: given.name });
  else chosen = { kind: "file", name: given.name };
  return isKept;
}

export async function chosenFile(): Promise<Blob> {
  file ??= (await inStore("readonly", (store) => store.get(FILE))) as Blob | undefined;
  if (!file) throw new Error("the browser no longer has your map file; choose it again");
  return file;
}

/** The host of a tile address. One that cannot serve throws. */
export function hostOf(address: string): string {
  if (!/^https?:\/\/[^/{}]+\/\S*$/.test(address) || !["{z}", "{x}", "{y}"].every((part) => address.includes(part)))
    throw new Error("write it as https://host/path/{z}/{x}/{y}.png");
  return new URL(address).host;
}
