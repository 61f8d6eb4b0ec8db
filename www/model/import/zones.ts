// Rows whose times were read from a table that did not say its zone.
import { changed, type Entry } from "../plot/entry.js";
import { instant } from "../plot/times.js";

/** The zones that are offered with a button: UTC, and the device's own. */
export function usualZones(): Record<string, string> {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return { UTC: "UTC", ...(own.includes("/") && own !== "Etc/UTC" && { [own]: `This device's: ${own}` }) };
}

/** The times that a zone would change. A time that was mistyped since is left as it is. */
export const localTimesOf = (entries: readonly Entry[]): string[] => [
  ...new Set(entries.flatMap(({ zone, time = "" }) => (zone && Number.isFinite(instant(time)) ? time : []))),
];

/** The rows once their zone is known, given each local time in UTC. */
export function withZoneKnown(entries: readonly Entry[], inUtc: ReadonlyMap<string, string>): Entry[] {
  return entries.map((entry) => {
    if (!entry.zone) return entry;
    const time = inUtc
      .get(entry.time ?? "")
      ?.replace("T", " ")
      .replace(/:00Z?$|Z$/, "");
    return changed(entry, { zone: undefined, time: time ?? entry.time });
  });
}
