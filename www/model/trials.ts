// Groups whose true position is known, and the calibration that is learnt from them and kept for later plots.
import { calibrate, parsePosition, type LonLat } from "littrow";
import { CALIBRATED } from "../model/instruments.js";
import type { Plot, Settings } from "../model/plot.js";
import { notify } from "../shared/notices.js";
import { messageOf } from "../text/sentences.js";
import { wholeLibrary } from "./library.js";
import { editSettings } from "./rows.js";
import { readRounds, type Outcome } from "./solve.js";
import * as store from "./store.js";

/** It holds an error model as the library writes it, which has its own version. */
const KEY = "littrow.calibration";

export function keptCalibration(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The settings that choose an instrument. A plot holds its own copy of a calibration, so that a link gives the same fix. */
export function instrumentSettings(instrument: string, { errors }: Settings): Settings {
  return instrument === CALIBRATED ? { instrument, errors: errors ?? keptCalibration() } : { instrument };
}

export const knownText = ({ known = {} }: Plot, group: string): string =>
  Object.hasOwn(known, group) ? (known[group] ?? "") : "";

export function knownPosition(plot: Plot, group: string): { position?: LonLat; fault?: string } {
  const text = knownText(plot, group).trim();
  try {
    return text ? { position: parsePosition(text) } : {};
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function setKnown(group: string, text: string): void {
  const plot = store.current();
  store.edit({ ...plot, known: { ...plot.known, [group]: text } }, "known");
}

export function trialsOf(plot: Plot, { rounds }: Outcome) {
  return rounds.flatMap(({ group, observations }) => {
    const { position } = knownPosition(plot, group);
    return position ? { position, observations } : [];
  });
}

export async function calibrateFrom(plot: Plot): Promise<void> {
  const outcome = readRounds(plot);
  let errors;
  try {
    await wholeLibrary();
    errors = calibrate(trialsOf(plot, outcome), outcome.options);
  } catch (error) {
    return notify("calibration", `No calibration: ${messageOf(error).replace("and trials has", "and the trials have")}.`);
  }
  editSettings({ instrument: CALIBRATED, errors: JSON.stringify(errors) });
  const learnt = `Your ${errors.bearings} trial bearings err by about ${errors.sigma.toFixed(1)}°, and read ${Math.abs(errors.bias).toFixed(1)}° ${errors.bias < 0 ? "low" : "high"}.`;
  try {
    localStorage.setItem(KEY, JSON.stringify(errors));
    notify("calibration", `${learnt} This is kept for later plots, as “My calibration”.`);
  } catch {
    notify("calibration", `${learnt} This plot uses that, but the browser's storage could not keep it for others.`);
  }
}
