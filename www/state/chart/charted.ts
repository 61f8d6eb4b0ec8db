// What the chart has in view, and what the parts for navigators add to it. Those are fetched only for a plot that needs them.
import { signal } from "@preact/signals";
import type { LonLat } from "littrow";
import type { PlotWarning } from "../../model/fixes/warnings.js";
import type { Entry, Fields } from "../../model/plot/entry.js";
import type { ListedLight } from "../../model/lights/cells.js";
import type { Landmark } from "../../model/rows/marks.js";
import type { Overlays } from "../../model/chart/overlays.js";
import type { Scope } from "../../model/chart/scope.js";
import { counting } from "../notices.js";

/** The milliseconds for which a view must be unchanged before `scope` is updated. */
const SETTLING = 120;

export const scope = signal<Scope | undefined>(undefined);
let latest: Scope | undefined;

export function noteScope(seen: Scope): void {
  if (JSON.stringify(seen) === JSON.stringify(latest)) return;
  latest = seen;
  void counting(new Promise((wake) => setTimeout(wake, SETTLING)).then(() => latest === seen && (scope.value = seen)));
}

export interface Addition extends Overlays {
  /** Positions to keep in view. */
  framed: LonLat[];
  /** The marks that can be chosen with a tap. */
  landmarks: Landmark[];
  /** Warnings about the marks of the round. */
  warnings: PlotWarning[];
  /** The changes that give a transit the bearing that a list states for it. */
  statedLine?(entry: Entry): Fields | undefined;
}

export const NO_ADDITION: Addition = { regions: [], marks: [], shapes: [], framed: [], landmarks: [], warnings: [] };

export const addition = signal(NO_ADDITION);

/** The lights of the site's list that have been fetched. */
export const lights = signal<ListedLight[]>([]);

/** Set when the user searches for a name, which may be that of a light anywhere. */
export const isNameSought = signal(false);

/** The outcome of fetching the whole list of lights for a name search. */
export const wholeList = signal<"fetched" | "lacking" | undefined>(undefined);

/** The area that an empty plot's chart first shows: the surroundings of the last plot's marks. */
export const lastGround = signal<LonLat[]>([]);

export const COAST_CELLS = "coast/";
