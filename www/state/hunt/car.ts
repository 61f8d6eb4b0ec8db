// Whether the open plot is fed by a direction finder, and where the car is. The rest of the finder's state is in live/.
import { computed, signal } from "@preact/signals";
import type { LonLat } from "littrow";
import type { Standpoint } from "../../model/hunt/way.js";
import * as store from "../plot/store.js";

/** The value of `store.opening` when the live plot was opened. Opening any other plot ends the live session. */
export const liveOpening = signal(-1);

export const isLive = computed(() => liveOpening.value === store.opening.value);

export const car = signal<{ standpoint?: Standpoint; track: LonLat[]; isMoving?: boolean }>({ track: [] });
