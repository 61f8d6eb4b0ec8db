import { computed, type ReadonlySignal } from "@preact/signals";

/** A computed signal whose function is given its last value. */
export function remembering<Value>(compute: (last: Value | undefined) => Value): ReadonlySignal<Value> {
  let last: Value | undefined;
  return computed(() => (last = compute(last)));
}
