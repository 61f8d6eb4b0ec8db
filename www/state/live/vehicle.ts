// Where a receiver with no GPS is: with the phone, or at a place that the user gives.
import { computed, signal } from "@preact/signals";
import { parsePosition, type Vehicle } from "littrow";
import { degreesWithin, fieldReader, type Faults } from "../../model/rows/fields.js";
import { askHere, here } from "../hunt/here.js";

export interface Placement {
  source: "own" | "phone" | "given";
  place: string;
  heading: string;
  north: string;
}

/** The milliseconds for which the phone's position is valid for a car that may be moving. */
const FRESH = 5000;

export const placement = signal<Placement>({ source: "own", place: "", heading: "", north: "true" });

export function setPlacement(changes: Partial<Placement>): void {
  placement.value = { ...placement.value, ...changes };
  if (changes.source === "phone") void askHere();
}

export const givenVehicle = computed((): { vehicle?: Vehicle; faults: Faults } => {
  const faults: Faults = {};
  const read = fieldReader(placement.value, faults);
  const [position, heading] = [read("place", parsePosition), read("heading", degreesWithin(0, 360))];
  return { faults, vehicle: position && { position, heading, magnetic: placement.value.north === "magnetic" } };
});

export function vehicleNow(): Vehicle | undefined {
  const [{ source }, phone] = [placement.value, here.value];
  if (source === "given") return givenVehicle.value.vehicle;
  if (source === "own" || !phone || Date.now() - phone.time > FRESH) return undefined;
  return { position: phone.position, heading: phone.motion?.course };
}
