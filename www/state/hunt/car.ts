// Whether the plot on the table is that of a direction finder, and where the car is. The rest of that source is in live/.
import { computed, signal } from "@preact/signals";
import type { LonLat } from "littrow";
import type { Standpoint } from "../../model/hunt/way.js";
import * as store from "../plot/store.js";

/** The count at which the live plot was opened. Opening any other ends it. */
export const liveOpening = signal(-1);

export const isLive = computed(() => liveOpening.value === store.opening.value);

export const car = signal<{ standpoint?: Standpoint; track: LonLat[]; isMoving?: boolean }>({ track: [] });
