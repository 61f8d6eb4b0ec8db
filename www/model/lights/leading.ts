// The leading lines that a list of lights states, and warnings about the marks of a round.
import { geodesic, type LonLat } from "littrow";
import { parseNumber, plain, threeFigures } from "../../text/numbers.js";
import { roughlyApart } from "../chart/framing.js";
import type { PlotWarning } from "../fixes/warnings.js";
import type { Entry, Fields } from "../plot/entry.js";
import { fieldReader } from "../rows/fields.js";
import { markFields, stationOf, type Landmark } from "../rows/marks.js";

/** The degrees within which a row's position matches a listed one. A row stores its position to a thousandth of a minute. */
const SAME_PLACE = 1e-4;

/** The assumed position error, in metres, of a mark that states no accuracy. */
const USUAL_ACCURACY = 50;

const isAt = (one: LonLat, other?: LonLat): boolean => other !== undefined && roughlyApart(one, other) < SAME_PLACE;

/** Returns the fields of a transit row for each leading line of a front light. */
export function leadingLines(front: Landmark): (Fields & { leading: string })[] {
  return (front.leading ?? []).map(({ bearing, rear }) => ({
    ...markFields(front),
    kind: "transit",
    name: `${front.name} – rear`,
    right: markFields({ ...front, position: rear }).station,
    leading: threeFigures(plain(bearing, 2)),
  }));
}

/** The leading lines whose front light is a row's station. */
export const linesThrough = (entry: Entry, landmarks: readonly Landmark[]): ReturnType<typeof leadingLines> => {
  const station = stationOf(entry);
  return landmarks.filter(({ leading, position }) => leading?.length && isAt(position, station)).flatMap(leadingLines);
};

/** Returns the fields that give a transit the listed bearing of its two lights, whichever light was chosen first. */
export function statedLine(entry: Entry, landmarks: readonly Landmark[]): Fields | undefined {
  if (entry.kind !== "transit") return undefined;
  for (const [station, right] of [
    [entry.station, entry.right],
    [entry.right, entry.station],
  ]) {
    const rear = stationOf({ station: right });
    const line = linesThrough({ station }, landmarks).find((one) => rear && isAt(rear, stationOf({ station: one.right })));
    if (line) return line;
  }
  return undefined;
}

/** Whether the rear mark lies farther from the stated line than the errors of the two positions allow. */
function isContradicted(entry: Entry): boolean {
  const [front, rear] = [stationOf(entry), stationOf({ station: entry.right })];
  const stated = entry.kind === "transit" ? fieldReader(entry, {})("leading", parseNumber) : undefined;
  if (!front || !rear || stated === undefined) return false;
  const { azimuth, distance } = geodesic(front, rear);
  const turn = ((azimuth - stated) * Math.PI) / 180;
  // A stated bearing is good to half a degree, or 1%.
  const allowed = (Number(entry.accuracy) || USUAL_ACCURACY) + distance / 100;
  return distance * (Math.cos(turn) < 0 ? 1 : Math.abs(Math.sin(turn))) > allowed;
}

export function markWarnings(entries: readonly Entry[], landmarks: readonly Landmark[]): PlotWarning[] {
  return entries.flatMap((entry) => {
    const name = entry.name?.trim() || "A mark";
    const [listed, typed] = [statedLine(entry, landmarks), fieldReader(entry, {})("leading", parseNumber)];
    if (listed && !(Math.abs(Number(listed.leading) - (typed ?? NaN)) <= 0.5)) {
      const text = `${name}: the list gives this line as ${listed.leading}° true, toward the lights.`;
      return { code: "leading", text, edits: [{ label: `Use ${listed.leading}°`, changes: new Map([[entry, listed]]) }] };
    }
    const texts = {
      floating: entry.floating && `${name} floats, and may be off its station. Use a fixed mark if you can.`,
      leading:
        isContradicted(entry) &&
        `${name}: the positions of its marks do not lie on the bearing ${entry.leading}°. The bearing is used, through the front mark. Check both on a chart.`,
    };
    return Object.entries(texts).flatMap(([code, text]) => (text ? { code, text } : []));
  });
}
