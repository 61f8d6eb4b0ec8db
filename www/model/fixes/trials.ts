// Groups whose true position is known.
import { parsePosition, type LonLat } from "littrow";
import { messageOf } from "../../text/sentences.js";
import type { Group } from "../plot/groups.js";
import type { Plot } from "../plot/plot.js";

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
