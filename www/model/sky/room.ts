// Opens the sextant's room: the almanac, the reading of sights and their fix.
import { formatPosition, type LocateOptions, type LonLat } from "littrow";
import { locateSights, readSights, type SextantSight, type SightSlip } from "littrow/sky";
import { loadSky } from "littrow/sky/engine";
import type { Rows } from "../import/reading.js";
import type { Entry } from "../plot.js";
import { rooms, type LocatedRows, type NamedSlip, type Sightings } from "../rooms.js";
import { instant } from "../times.js";
import { clockText, readSight, sextantText, sightRow } from "./reading.js";

/** The fields by which a row would become the sight that it seems to have been. */
function meantAs(kind: SightSlip["kind"], meant: SextantSight, was: { sight: SextantSight; entry: Entry }): Entry {
  if (kind === "body") return { name: meant.body };
  if (kind === "limb") return { limb: meant.limb };
  if (kind === "degree") return { value: sextantText(meant.altitude) };
  return { time: clockText(instant(was.entry.time) + instant(meant.time) - instant(was.sight.time)) };
}

function locateRows({ sights = [], observations, stationSigmas, sharedSigmas }: Sightings, options: LocateOptions): LocatedRows {
  const count = sights.length;
  const others = {
    observations: observations.slice(count),
    stationSigmas: stationSigmas.slice(count),
    sharedSigmas: sharedSigmas.slice(count),
  };
  // What the plot says of its instrument is of bearings.
  const given = observations.length > count ? { ...options, ...others } : { ...options, sharedSigma: undefined };
  const located = locateSights(
    sights.map(({ sight }) => sight),
    given,
  );
  const namedSlips = located.sightSlips.map(({ kind, indices, corrected, message }): NamedSlip => ({
    message,
    label: indices.length > 1 ? "Change them" : "Change it",
    changes: sights.flatMap((was, index): NamedSlip["changes"] => {
      const meant = corrected[indices.indexOf(index)];
      return meant ? [[index, meantAs(kind, meant, was)]] : [];
    }),
  }));
  const [other, ambiguous] = [located.alternatives[0], located.warnings.find(({ code }) => code === "ambiguous")];
  const taking = (label: string, position: LonLat): NamedSlip => ({
    message: ambiguous?.message ?? "",
    label,
    changes: [],
    settings: { near: formatPosition(position, { digits: 0 }) },
  });
  if (other && ambiguous) namedSlips.push(taking("Take that one", other.position), taking("Keep this one", located.position));
  return { ...located, exact: { observations: located.lines, sharedSigmas: located.sharedSigmas }, namedSlips };
}

export async function openSky(): Promise<void> {
  await loadSky();
  rooms.sky = { read: readSight, locate: locateRows };
}

export function sightRows(bytes: Uint8Array): Rows {
  const { sights, problems, warnings } = readSights(bytes);
  return { entries: sights.map(sightRow), problems, warnings };
}
