// Groups whose true position is known.
import { calibrate, parsePosition, type ErrorModel, type LonLat } from "littrow";
import { messageOf } from "../../text/sentences.js";
import { readSettings } from "../rows/reading.js";
import type { Group } from "../plot/groups.js";
import type { Plot, Settings } from "../plot/plot.js";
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

export interface Trial {
  position: LonLat;
  group: Group;
}

export function trialsOf(groups: Iterable<Group>, known: Plot["known"]): Trial[] {
  return [...groups].flatMap((group) => {
    const { position } = knownPosition(known, group.name);
    return position ? { position, group } : [];
  });
}

export function calibrationOf(known: Trial[], settings: Settings): ErrorModel {
  const trials = known.map(({ position, group }) => ({
    position,
    observations: readGroup(group.entries, settings).observations,
  }));
  return calibrate(trials, readSettings(settings).options);
}
