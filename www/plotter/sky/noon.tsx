// The time of the Sun's meridian passage, and the latitude that a sight at that time gives.
import { formatPosition, type LonLat } from "littrow";
import { almanac, directionOf, meridianPassage, noonLatitude, type SextantSight } from "littrow/sky";
import { ageOf, clockOf, whenOf } from "../../model/log/words.js";
import { isComplete, isSight } from "../../model/plot/rules.js";
import { MINUTE, instant, momentOf } from "../../model/plot/times.js";
import { readSettings } from "../../model/rows/reading.js";
import { readSight } from "../../model/sky/reading.js";
import { solvingSettings } from "../../state/log/groups.js";
import { present, worked } from "../../state/log/passage.js";

/** The milliseconds before and after noon in which its time is given. */
const AROUND_NOON = { before: 6 * 60 * MINUTE, after: 30 * MINUTE };

/** The degrees from north or south within which a sight gives the latitude. A mile of longitude then moves it by 0.1′. */
const NEAR_MERIDIAN = 6;

const latitudeText = (latitude: number): string => formatPosition([0, latitude], { digits: 1 }).split(" ")[0] ?? "";

function passageInWords(position: LonLat, now: number): string | undefined {
  const noon = instant(meridianPassage("Sun", now, position));
  if (noon - now > AROUND_NOON.before || now - noon > AROUND_NOON.after) return undefined;
  const wait = noon - now < MINUTE ? "" : `, in ${ageOf(noon - now).replace(" ago", "")}`;
  return `The Sun's meridian passage ${now - noon > MINUTE ? "was" : "is"} at ${whenOf(noon + MINUTE / 2, now)}${wait}.`;
}

function latitudeInWords(sight: SextantSight, position?: LonLat): string | undefined {
  const lead = `${sight.body} at ${clockOf(instant(sight.time))}`;
  if (position) {
    const isNear =
      Math.abs(Math.sin((directionOf(sight.body, sight.time, position).azimuth * Math.PI) / 180)) <
      Math.sin((NEAR_MERIDIAN * Math.PI) / 180);
    return isNear ? `${lead} gives the latitude ${latitudeText(noonLatitude(sight, position))}.` : undefined;
  }
  const { gha, declination } = almanac(sight.body, sight.time);
  const sides = [1, -1].flatMap((side) => {
    const rough = declination + side * (90 - sight.altitude);
    return Math.abs(rough) < 89
      ? `${latitudeText(noonLatitude(sight, [-gha, rough]))} if it bore ${side > 0 ? "south" : "north"}`
      : [];
  });
  return sight.body === "Sun" && sides.length > 0
    ? `If the ${lead} was at its highest, you are near ${formatPosition([gha > 180 ? 360 - gha : -gha, 0], { digits: 0 }).split(" ")[1]}, and the latitude is ${sides.join(", or ")}.`
    : undefined;
}

export function Noon() {
  const { entries = [], now = Date.now(), worked: { passage } = { passage: undefined } } = worked.value ?? {};
  const rough = readSettings(solvingSettings.value).options.near;
  const sights = entries.flatMap((entry, place) => (isSight(entry) && isComplete(entry) && !entry.off ? { entry, place } : []));
  const last = sights.reduce<(typeof sights)[number] | undefined>(
    (late, one) => (momentOf(late?.entry) > momentOf(one.entry) ? late : one),
    undefined,
  );
  const sight = last && readSight(last.entry, solvingSettings.value).sight;
  const then = passage?.track.findLast(({ indices }) => indices.includes(last?.place ?? -1))?.position;
  const position = present.value?.position ?? rough;
  const texts = [
    position && passageInWords(position, now),
    sight?.body === "Sun" && latitudeInWords(sight, then ?? position),
  ].filter(Boolean);
  return texts.length > 0 ? <p id="noon">{texts.join(" ")}</p> : null;
}
