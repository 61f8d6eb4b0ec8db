// The faults of the selected row, which may have to wait for a part of the library.
import { computed, signal } from "@preact/signals";
import { readEntry, readSettings } from "../../model/rows/reading.js";
import type { Faults } from "../../model/rows/fields.js";
import { canRead, libraryFor } from "../../solving/whole-library.js";
import { settingsInForce } from "../log/groups.js";
import { counting } from "../notices.js";
import { drag } from "../fixes/solved.js";
import * as store from "./store.js";

/** A counter that is incremented whenever a lazily loaded part of the library arrives. */
const arrivals = signal(0);

export const faults = computed((): Faults => {
  void arrivals.value;
  const [entry, settings] = [drag.value?.entry ?? store.entry.value, settingsInForce.value];
  return canRead([entry]) ? readEntry(entry, settings, readSettings(settings).options).faults : {};
});

export function startReading(): void {
  store.entry.subscribe((entry) => {
    // A failed fetch is ignored here, because the fix reports it.
    if (!canRead([entry]))
      counting(libraryFor([entry])).then(
        () => arrivals.value++,
        () => undefined,
      );
  });
}
