// Day or night.
import { computed, signal } from "@preact/signals";
import { keepNight, keptNight } from "../storage/preferences.js";
import { screen } from "./screen.js";

export const isNight = signal(keptNight() ?? matchMedia("(prefers-color-scheme: dark)").matches);

/** The colour theme. Printing always uses the day theme. */
export const theme = computed(() => (isNight.value && !screen.printing.value ? "night" : "day"));

export function switchPalette(): void {
  isNight.value = !isNight.value;
  keepNight(isNight.value);
}
