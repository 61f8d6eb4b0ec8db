// One line that says how the bearings are taken and the results given. Each of its words can be changed.
import { readSettings } from "../../model/rows/reading.js";
import { CALIBRATED, INSTRUMENTS } from "../../model/plot/instruments.js";
import { UNITS, unitsName } from "../../model/plot/units.js";
import { instrumentSettings } from "../../state/plot/calibration.js";
import { isLive } from "../../state/hunt/car.js";
import { editSettings, editView } from "../../state/plot/rows.js";
import { settingsInForce } from "../../state/log/groups.js";
import * as store from "../../state/plot/store.js";
import { keptCalibration } from "../../storage/calibration.js";
import { sentence } from "../../text/sentences.js";
import { Chooser } from "../../ui/controls.js";

const NORTHS = [
  ["true", "True bearings"],
  ["magnetic", "Magnetic bearings"],
] as const;
const COORDINATES = [
  ["", "minutes"],
  ["decimal", "degrees"],
  ["dms", "seconds"],
  ["utm", "UTM"],
  ["mgrs", "MGRS"],
] as const;

export function Ways() {
  const [settings, view] = [settingsInForce.value, store.view.value];
  const instruments: [string, string][] = [
    ["unknown", "unknown instrument"],
    ...Object.entries(INSTRUMENTS).map(([name, { title, sigma }]): [string, string] => [
      name,
      `${title.replace(/^.(?![A-Z])/, (letter) => letter.toLowerCase())} ±${sigma}°`,
    ]),
    ...((settings.errors ?? keptCalibration()) ? [[CALIBRATED, "my calibration"] as [string, string]] : []),
  ];
  const units = Object.entries(UNITS).map(([name, { title }]) => [name, title.toLowerCase()] as const);
  const isOwn = view.coordinates && !COORDINATES.some(([value]) => value === view.coordinates);
  const notations = [
    ...COORDINATES,
    ...(isOwn ? [[view.coordinates, view.coordinates.length > 14 ? "my grid" : view.coordinates] as const] : []),
  ];
  const { errors: fault } = readSettings(settings).faults;
  return (
    <p id="ways" class="screen">
      {!isLive.value && (
        <>
          <Chooser
            id="setting-north"
            label="Bearings are"
            choices={NORTHS}
            value={settings.north || "true"}
            onChoose={(north) => editSettings({ north })}
          />
          <Chooser
            id="setting-instrument"
            label="Instrument"
            choices={instruments}
            value={settings.instrument || "unknown"}
            onChoose={(name) => editSettings(instrumentSettings(name, settings))}
          />
        </>
      )}
      <Chooser id="view-units" label="Units" choices={units} value={unitsName(view)} onChoose={(units) => editView({ units })} />
      <Chooser
        id="view-notation"
        label="Positions in"
        choices={notations}
        value={view.coordinates}
        onChoose={(coordinates) => editView({ coordinates })}
      />
      {fault && <span class="error">{sentence(`the calibration cannot be read: ${fault}`)}</span>}
    </p>
  );
}
