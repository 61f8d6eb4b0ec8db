// What the top of a deck log says: the position now, what it rests on, and how old that is.
import { halfWidthOf } from "../fixes/precision.js";
import type { Located, LonLat, PassageFix } from "littrow";
import { counted } from "../../text/sentences.js";
import type { Round } from "../fixes/round.js";
import type { PlotWarning } from "../fixes/warnings.js";
import { spread } from "../fixes/words.js";
import { isEvent, type Entry } from "../plot/entry.js";
import type { View } from "../plot/plot.js";
import { MINUTE, instant, momentOf } from "../plot/times.js";
import { unitsOf } from "../plot/units.js";
import { ageOf, steeringInWords, titleOf, warningInWords, whenOf } from "./words.js";
import { DISAGREEMENTS, setAside, type Worked } from "./working.js";

type Passage = NonNullable<Worked["passage"]>;

/** The milliseconds for which a fix stands for the position now: under way, and with no course entered. */
const FRESH = { underWay: MINUTE, otherwise: 5 * MINUTE };

/** A new fix is shown alone unless the reckoning would shorten its region to under this share. */
const AS_GOOD = 0.6;

/** The milliseconds by which an entry may be ahead of the clock without remark. */
const AHEAD = 5 * MINUTE;

export interface Present {
  heading: string;
  position: LonLat;
  /** The half width of the region in metres, which sets the digits of the position. */
  width: number;
  spread: string;
  basis: string;
  /** Whether the position is by reckoning, and not a fix. */
  isReckoned: boolean;
  /** Whether the position is a fix that is too old to be the position now. */
  isOld: boolean;
  /** The other crossing, while nothing has chosen between the two of the first fix. */
  other?: LonLat;
}

export const lastFixOf = ({ fixes }: Passage): PassageFix | undefined => fixes.findLast(({ rejected }) => !rejected);

/** The plotted round's own region, if that round is this fix and has no fault. */
function regionOf(fix: PassageFix, passage: Passage, round: Round): Located | undefined {
  const isSame = round.places.length === fix.indices.length && fix.indices.every((place) => round.places.includes(place));
  return isSame && passage.ellipse ? round.fix : undefined;
}

function otherCrossing({ warnings }: Passage): LonLat | undefined {
  const isDisputed = warnings.some(({ code }) => [...DISAGREEMENTS, "large-residuals", "outlier", "common-error"].includes(code));
  return isDisputed ? undefined : warnings.find(({ code }) => code === "ambiguous")?.position;
}

export function presentOf(entries: readonly Entry[], worked: Worked, round: Round, view: View, now: number): Present | undefined {
  const { passage, legs } = worked;
  const fix = passage && lastFixOf(passage);
  if (!fix) return undefined;
  const [time, fixTime, units] = [instant(passage.time), instant(fix.time), unitsOf(view)];
  const steering = [...legs].findLast(([place]) => momentOf(entries[place]) <= time)?.[1];
  const isKnown = entries[fix.indices[0] ?? 0]?.kind === "position";
  const kind = isKnown ? "Position" : fix.running ? "Running fix" : "Fix";
  const when = `${whenOf(fixTime, now)}, ${fixTime > now + MINUTE ? "which is yet to come" : ageOf(now - fixTime)}`;
  const since = passage.track
    .slice(passage.track.findLastIndex((point) => point.kind === "fix") + 1)
    .flatMap(({ indices }) => indices);
  const disputed = setAside(worked);
  const lines = new Set(since.filter((place) => !isEvent(entries[place]) && !disputed.has(place))).size;
  const course = steering ? `Steering ${steeringInWords(steering)}.` : "";
  const reckoned = spread(
    { ellipse: passage.ellipse, area: passage.region.properties.area, reach: passage.reach },
    view,
    "the position",
  );

  const isAsGood = time - fixTime < FRESH.underWay && passage.reach > AS_GOOD * fix.ellipse.semiMajor;
  if (lines === 0 && passage.ellipse && (!steering || isAsGood)) {
    const own = fix.running ? undefined : regionOf(fix, passage, round);
    const isOld = now - fixTime > (steering ? FRESH.underWay : FRESH.otherwise);
    const drifted = `No course is entered, so by now you could be up to ${units.length(passage.reach)} from it.`;
    return {
      heading: `${isOld ? `Last ${kind.toLowerCase()}` : kind} at ${when}`,
      position: own?.position ?? fix.position,
      width: own ? halfWidthOf(own) : fix.ellipse.semiMinor,
      spread: spread(own ?? { ellipse: fix.ellipse, area: 0, reach: 0 }, view),
      basis: isOld && !steering && time > fixTime ? drifted : course,
      isReckoned: false,
      isOld,
    };
  }
  const isNow = Math.abs(time - now) < MINUTE;
  const other = otherCrossing(passage);
  const usual = passage.track.at(-1)?.kind === "deadReckoning" && steering ? "Dead reckoning" : "Estimated position";
  const method = other ? "One of two possible positions" : usual;
  const more = lines > 0 ? `, and ${counted(lines, "line")} since` : "";
  return {
    heading: `${method} ${isNow ? "now," : "at"} ${whenOf(time, now)}`,
    position: passage.position,
    width: passage.ellipse?.semiMinor ?? passage.reach,
    spread: reckoned,
    basis: `From the ${kind.toLowerCase()} at ${when}${more}. ${course || "No course is entered."}`,
    isReckoned: true,
    isOld: !isNow && time < now,
    other,
  };
}

/** Warnings that the page gives in its own way; and those of a round's own lines, which its region gives too. */
const RESTATED = ["no-legs"];
const OF_THE_ROUND = ["outlier", "large-residuals", "common-error", "no-run"];

/** The warnings that bear on the position now, or on the plotted round. The others stand at their entries in the log. */
export function presentWarnings(
  entries: readonly Entry[],
  worked: Worked,
  round: Round,
  selected: number,
  now: number,
): PlotWarning[] {
  const { passage, unused, failure } = worked;
  const fix = passage && lastFixOf(passage);
  const from = momentOf(entries[fix?.indices[0] ?? -1]);
  const isPlotted = (place: number): boolean => round.group.places.includes(place);
  const isSaid =
    !round.group.isSetAside && (round.solution.minutesMerged !== undefined || round.fix?.warnings.some(({ indices }) => indices));
  const shown = (passage?.warnings ?? []).filter(({ code, indices, suggestion }) => {
    if (RESTATED.includes(code) || (OF_THE_ROUND.includes(code) && isSaid && indices?.every(isPlotted))) return false;
    return (
      !indices || suggestion?.kind === "hour" || indices.some((place) => momentOf(entries[place]) >= from || isPlotted(place))
    );
  });
  const leftOut = [...unused].filter(([place, why]) => place !== selected && (why === "untimed" || !isPlotted(place)));
  const ahead = entries.findLast((entry) => !entry.off && momentOf(entry) > now + AHEAD);
  const names = leftOut.slice(-5).map(([place]) => titleOf(entries[place]));
  const own = {
    failure: failure && `There is no reckoning: ${failure}.`,
    unused: names.length > 0 && `Left out of the reckoning until complete and correct: ${names.join(", ")}.`,
    ahead:
      ahead &&
      `${titleOf(ahead)} is timed ${whenOf(momentOf(ahead), now)}, which is yet to come. Check its time, and that it is UTC.`,
  };
  // A disagreement says for itself that the region covers both accounts, and a second crossing is given with the position.
  const isExplained = shown.some(({ code }) => DISAGREEMENTS.includes(code)) || (passage && otherCrossing(passage));
  return [
    ...shown.filter(({ code }) => !(isExplained && code === "ambiguous")).map((warning) => warningInWords(warning, entries)),
    ...Object.entries(own).flatMap(([code, text]) => (text ? { code, text } : [])),
  ];
}
