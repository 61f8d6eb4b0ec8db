// The settings that are folded away. What each holds is fetched when it is opened.
import { readSettings } from "../../model/rows/reading.js";
import { lazy } from "../../site/lazy.js";
import { stations } from "../../state/lights/stations.js";
import * as store from "../../state/plot/store.js";
import { grouped } from "../../text/numbers.js";
import { Fold } from "../../ui/controls.js";

const FixSettings = lazy(async () => (await import("./fix-settings.js")).FixSettings);
const StationLists = lazy(async () => (await import("./fix-settings.js")).StationLists);
const TrialForm = lazy(async () => (await import("./trial.js")).TrialForm);

export function Folds() {
  const [{ faults }, count] = [readSettings(store.settings.value), stations.value.length];
  return (
    <>
      <Fold id="settings" summary="Fix settings" insist={Object.keys(faults).some((name) => name !== "errors")}>
        {() => <FixSettings />}
      </Fold>
      <Fold id="stations" summary={count > 0 ? `Lists of stations (${grouped(count)})` : "Lists of stations"}>
        {() => <StationLists />}
      </Fold>
      <Fold id="trial" summary="Trial on a known position">
        {() => <TrialForm />}
      </Fold>
    </>
  );
}
