// The rounds that the library has found in a deck log, as the groups that the plotter solves and draws.
import { formatPosition, type LonLat, type RunBetween } from "littrow";
import { KNOT, plain } from "../../text/numbers.js";
import { derived, isEvent, type Entry } from "../plot/entry.js";
import type { Group } from "../plot/groups.js";
import type { Settings } from "../plot/plot.js";
import { groupOf } from "../plot/rules.js";
import { momentOf } from "../plot/times.js";
import { setAside, type Worked } from "./working.js";

/** The name of the lines that have no time and no group of their own. */
const UNTIMED = "with no time";

interface Round {
  places: number[];
  position?: LonLat;
  run?: RunBetween;
}

/** Returns the rounds in order of time. The lines before the first fix form one round, since they are waiting to be crossed. */
function roundsOf(entries: readonly Entry[], { passage, unused }: Worked): Round[] {
  const isLine = (entry: Entry, place: number): boolean =>
    !isEvent(entry) && !entry.off && !unused.has(place) && momentOf(entry) > -Infinity;
  const left = new Set(entries.flatMap((entry, place) => (isLine(entry, place) ? place : [])));
  const take = (places: number[]): number[] => places.filter((place) => left.delete(place));
  const rounds: Round[] = [
    ...(passage?.fixes ?? []).map(({ indices, position, run }) => ({ places: take(indices), position, run })),
    ...(passage?.track ?? []).map(({ indices, position }) => ({ places: take(indices), position })),
    { places: [...left].sort((a, b) => momentOf(entries[a]) - momentOf(entries[b])) },
  ];
  const end = ({ places }: Round): number => momentOf(entries[places.at(-1) ?? 0]);
  return rounds.filter(({ places }) => places.length > 0).sort((a, b) => end(a) - end(b));
}

/**
 * Returns a round's settings. The figures are rounded, so that a small change elsewhere in the log does not make the round be
 * solved again.
 */
function settingsOf({ position, run }: Round): Settings | undefined {
  const errors = run && { courseSigma: plain(run.courseSigma, 0), speedSigma: plain(run.speedSigma / KNOT, 1) };
  return position && { near: formatPosition(position, { digits: 0 }), ...errors };
}

function groupFrom(round: Round, name: string, entries: readonly Entry[]): Group {
  const withRun = (place: number, count: number): Entry => {
    const leg = round.run?.legs[count];
    return derived(entries[place] ?? {}, { course: leg && plain(leg.course, 2), speed: leg && plain(leg.speed / KNOT, 3) });
  };
  return { name, entries: round.places.map(withRun), places: [...round.places], settings: settingsOf(round) };
}

/**
 * Returns a log's rounds as groups by name, in order of time. A round is named for the time of its first line, unless that line
 * names a group.
 */
export function groupsOfLog(entries: readonly Entry[], worked: Worked): Map<string, Group> {
  const timed = new Map<string, Group>();
  const aside = setAside(worked);
  for (const round of roundsOf(entries, worked)) {
    const first = entries[round.places[0] ?? 0];
    const usual = groupOf(first) || (first?.time ?? "").slice(0, 16);
    let name = usual;
    for (let count = 2; timed.has(name); count++) name = `${usual} (${count})`;
    timed.set(name, { ...groupFrom(round, name, entries), isSetAside: round.places.some((place) => aside.has(place)) });
  }
  // An unfinished or faulty line joins the preceding round, where it is listed as left out.
  const inOrder = [...timed.values()];
  const others = new Map<string, Group>();
  for (const [place, why] of worked.unused) {
    const entry = entries[place] ?? {};
    if (isEvent(entry)) continue;
    const before = why === "untimed" ? undefined : inOrder.findLast((group) => !(momentOf(entry) < momentOf(group.entries[0])));
    const name = why === "untimed" ? groupOf(entry) || UNTIMED : "";
    const group = before ?? timed.get(name) ?? others.get(name) ?? { name, entries: [], places: [] };
    if (!timed.has(group.name)) others.set(name, group);
    group.entries.push(entry);
    group.places.push(place);
  }
  return new Map([...others, ...timed]);
}
