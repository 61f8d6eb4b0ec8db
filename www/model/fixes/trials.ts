// Groups whose true position is known.
import { calibrate, parsePosition, type ErrorModel, type LonLat } from "littrow";
import { messageOf } from "../../text/sentences.js";
import { readSettings } from "../rows/reading.js";
import { groupsOf, type Group } from "../plot/groups.js";
import type { Plot } from "../plot/plot.js";
import { readGroup } from "./solution.js";

export const knownText = (known: Plot["known"] = {}, group: string): string =>
  Object.hasOwn(known, group) ? (known[group] ?? "") : "";

export function knownPosition(known: Plot["known"], group: string): { position?: LonLat; fault?: string } {
  const text = knownText(known, group).trim();
  try {
    return text ? { position: parsePosition(text) } : {};
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function trialsOf({ entries, known }: Plot): { position: LonLat; group: Group }[] {
  return [...groupsOf(entries).values()].flatMap((group) => {
    const { position } = knownPosition(known, group.name);
    return position ? { position, group } : [];
  });
}

export function calibrationOf(plot: Plot): ErrorModel {
  const { settings } = plot;
  const trials = trialsOf(plot).map(({ position, group }) => ({
    position,
    observations: readGroup(group.entries, settings).observations,
  }));
  return calibrate(trials, readSettings(settings).options);
}
