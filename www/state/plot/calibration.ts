// Estimates the user's own bearing errors from trials, and stores the calibration for later plots.
import { signal } from "@preact/signals";
import type { TrialReport } from "../../model/fixes/trial-report.js";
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

/** The report of the last calibration, with the plot that it was of. */
export const lastReport = signal<{ report: TrialReport; opening: number } | undefined>(undefined);

export async function calibrateFromTrials(): Promise<void> {
  const [trials, opening] = [trialsOf(groups.value.values(), store.known.value), store.opening.value];
  let report;
  try {
    report = await counting(inWorker((solver) => solver.calibrate(trials, solvingSettings.value), { pace: "long" }));
  } catch (error) {
    return notify("calibration", `No calibration: ${messageOf(error)}.`);
  }
  lastReport.value = { report, opening };
  const errors = report.model;
  if (opening === store.opening.value) editSettings({ instrument: CALIBRATED, errors: JSON.stringify(errors) });
  const stations = errors.stationSigma ? ` Their stations' positions are out by about ${errors.stationSigma.toFixed(0)} m.` : "";
  const learnt = `Half of your ${errors.bearings} trial bearings were within ${report.median.toFixed(1)}°, and 95% within ${report.percentile95.toFixed(1)}°. They are corrected for reading ${Math.abs(errors.bias).toFixed(1)}° ${errors.bias < 0 ? "low" : "high"}.${stations} The report is under “Trial on a known position”.`;
  try {
    keepCalibration(JSON.stringify(errors));
    notify("calibration", `${learnt} This is kept for later plots, as “My calibration”.`);
  } catch {
    notify("calibration", `${learnt} This plot uses that, but the browser's storage could not keep it for others.`);
  }
}
