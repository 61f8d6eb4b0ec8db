// Learning the user's own errors from trials, and keeping that for later plots.
import { CALIBRATED } from "../../model/plot/instruments.js";
import type { Settings } from "../../model/plot/plot.js";
import { trialsOf } from "../../model/fixes/trials.js";
import { groups } from "../fixes/groups.js";
import { solvingSettings } from "../log/groups.js";
import { inWorker } from "../../solving/bridge.js";
import { keepCalibration, keptCalibration } from "../../storage/calibration.js";
import { messageOf } from "../../text/sentences.js";
import { counting, notify } from "../notices.js";
import { editSettings } from "./rows.js";
import * as store from "./store.js";

/** The settings that choose an instrument. A plot holds its own copy of a calibration, so that a link gives the same fix. */
export function instrumentSettings(instrument: string, { errors }: Settings): Settings {
  return instrument === CALIBRATED ? { instrument, errors: errors ?? keptCalibration() } : { instrument };
}

export function setKnown(group: string, text: string): void {
  store.edit((plot) => ({ ...plot, known: { ...plot.known, [group]: text } }), "known");
}

export async function calibrateFromTrials(): Promise<void> {
  const [trials, opening] = [trialsOf(groups.value.values(), store.known.value), store.opening.value];
  let errors;
  try {
    errors = await counting(inWorker((solver) => solver.calibrate(trials, solvingSettings.value), { pace: "long" }));
  } catch (error) {
    return notify("calibration", `No calibration: ${messageOf(error)}.`);
  }
  if (opening === store.opening.value) editSettings({ instrument: CALIBRATED, errors: JSON.stringify(errors) });
  const stations = errors.stationSigma ? ` Their stations' positions are out by about ${errors.stationSigma.toFixed(0)} m.` : "";
  const learnt = `Your ${errors.bearings} trial bearings err by about ${errors.sigma.toFixed(1)}°, and read ${Math.abs(errors.bias).toFixed(1)}° ${errors.bias < 0 ? "low" : "high"}.${stations}`;
  try {
    keepCalibration(JSON.stringify(errors));
    notify("calibration", `${learnt} This is kept for later plots, as “My calibration”.`);
  } catch {
    notify("calibration", `${learnt} This plot uses that, but the browser's storage could not keep it for others.`);
  }
}
