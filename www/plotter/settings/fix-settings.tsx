// The settings of the fix, and the lists of stations.
import { defaults } from "littrow";
import { readCoordinates } from "../../model/plot/coordinates.js";
import { isLog } from "../../model/plot/rules.js";
import { editSettings, editView } from "../../state/plot/rows.js";
import { NAVAIDS_HOST, fetchNavaids, forgetStations, stations } from "../../state/lights/stations.js";
import * as store from "../../state/plot/store.js";
import { KNOT, plain } from "../../text/numbers.js";
import { Button, Switch } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { chooseFiles } from "../files/sources.js";
import { SettingField } from "../rows/fields.js";

export function FixSettings() {
  const [settings, view, usual] = [store.settings.value, store.view.value, defaults()];
  return (
    <>
      <Switch
        id="setting-robust"
        label="Allow for blunders"
        on={settings.robust}
        onSwitch={(robust) => editSettings({ robust })}
      />
      <Switch
        id="setting-compassError"
        label="Solve for a constant compass error"
        on={settings.compassError}
        onSwitch={(compassError) => editSettings({ compassError })}
      />
      <div class="fields">
        <SettingField name="near" label="Rough position, to choose between fixes" wide />
        <SettingField name="maxRange" label="Greatest range of a station" wide placeholder="5 km, 20 NM or 3 mi" />
        <Field
          id="view-coordinates"
          label="Also give the fixes in a grid"
          wide
          placeholder="UTM 12N, Maidenhead or +proj=…"
          value={view.coordinates}
          fault={readCoordinates(view).fault}
          onText={(coordinates) => editView({ coordinates })}
        />
        {!isLog(settings) && (
          <>
            <SettingField name="course" label="Course made good (° true)" shape="number" />
            <SettingField name="speed" label="Speed made good (kn)" shape="number" />
            <SettingField name="time" label="Time of a running fix (UTC)" wide placeholder="the latest" />
          </>
        )}
        <SettingField
          name="courseSigma"
          label="Course's typical error (°)"
          shape="number"
          placeholder={plain(usual.courseSigma)}
        />
        <SettingField
          name="speedSigma"
          label="Speed's typical error (kn)"
          shape="number"
          placeholder={plain(usual.speedSigma / KNOT, 2)}
        />
        {isLog(settings) && (
          <SettingField
            name="currentSigma"
            label="Typical current that you do not enter (kn)"
            wide
            shape="number"
            placeholder="0.8, or more in strong tides"
          />
        )}
        <SettingField name="variation" label="Variation" placeholder="5W, or the model" />
        <SettingField name="date" label="Date (year-month-day)" placeholder="today" />
        <SettingField name="deviation" label="Deviation, by heading" shape="lines" placeholder={"000 1E\n090 2W"} />
        <SettingField
          name="calibration"
          label="Direction finder's calibration card"
          shape="lines"
          placeholder={"045 +3\n135 -3"}
        />
      </div>
    </>
  );
}

export function StationLists() {
  const count = stations.value.length;
  return (
    <>
      <p>The name field finds the stations of a list by name, ident or frequency. They are kept for use with no signal.</p>
      <p class="controls">
        <Button onClick={chooseFiles}>Open a list</Button>
        <Button onClick={() => void fetchNavaids()}>Fetch OurAirports' from {NAVAIDS_HOST}</Button>
        {count > 0 && (
          <Button id="forget-stations" onClick={forgetStations}>
            Forget them all
          </Button>
        )}
      </p>
    </>
  );
}
