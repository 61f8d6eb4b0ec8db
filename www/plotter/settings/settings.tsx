// The settings of the fix, and the lists of stations.
import { defaults } from "littrow";
import { readCoordinates } from "../../model/coordinates.js";
import { readSettings } from "../../model/entries.js";
import type { SETTING_FIELDS } from "../../model/plot.js";
import { editSettings, editView } from "../../state/rows.js";
import { NAVAIDS_HOST, fetchNavaids, forgetStations, stations } from "../../state/stations.js";
import * as store from "../../state/store.js";
import { KNOT, grouped, plain } from "../../text/numbers.js";
import { Button, Fold, Switch } from "../../ui/controls.js";
import { Field, type FieldProperties } from "../../ui/field.js";
import { chooseFiles } from "../files/sources.js";

export function FixSettings() {
  const [settings, view, usual] = [store.settings.value, store.view.value, defaults()];
  const [{ faults }, count] = [readSettings(settings), stations.value.length];
  const field = (name: (typeof SETTING_FIELDS)[number], label: string, more: Partial<FieldProperties> = {}) => (
    <Field
      id={`setting-${name}`}
      label={label}
      value={settings[name]}
      fault={faults[name]}
      onText={(text) => editSettings({ [name]: text }, `setting-${name}`)}
      {...more}
    />
  );
  return (
    <>
      <Fold id="settings" summary="Fix settings" insist={Object.keys(faults).some((name) => name !== "errors")}>
        {() => (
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
              {field("near", "Rough position, to choose between fixes", { wide: true })}
              {field("maxRange", "Greatest range of a station", { wide: true, placeholder: "5 km, 20 NM or 3 mi" })}
              <Field
                id="view-coordinates"
                label="Also give the fixes in a grid"
                wide
                placeholder="UTM 12N, Maidenhead or +proj=…"
                value={view.coordinates}
                fault={readCoordinates(view).fault}
                onText={(coordinates) => editView({ coordinates })}
              />
              {field("course", "Course made good (°)", { shape: "number" })}
              {field("speed", "Speed made good (kn)", { shape: "number" })}
              {field("courseSigma", "Its typical error (°)", { shape: "number", placeholder: plain(usual.courseSigma) })}
              {field("speedSigma", "Its typical error (kn)", { shape: "number", placeholder: plain(usual.speedSigma / KNOT, 2) })}
              {field("time", "Time of a running fix", { wide: true, placeholder: "the latest" })}
              {field("variation", "Variation", { placeholder: "5W, or the model" })}
              {field("date", "Date (year-month-day)", { placeholder: "today" })}
              {field("deviation", "Deviation, by heading", { shape: "lines", placeholder: "000 1E\n090 2W" })}
              {field("calibration", "Finder's card, by bearing", { shape: "lines", placeholder: "045 +3\n135 -3" })}
            </div>
          </>
        )}
      </Fold>
      <Fold id="stations" summary={count > 0 ? `Lists of stations (${grouped(count)})` : "Lists of stations"}>
        {() => (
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
        )}
      </Fold>
    </>
  );
}
