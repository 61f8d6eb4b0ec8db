// The four settings under the editor: how bearings are taken, and how results are given.
import type { ComponentProps } from "preact";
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
  ["true", "true"],
  ["magnetic", "magnetic"],
] as const;
const COORDINATES = [
  ["", "minutes"],
  ["decimal", "degrees"],
  ["dms", "seconds"],
  ["utm", "UTM"],
  ["mgrs", "MGRS"],
] as const;

function Setting(properties: ComponentProps<typeof Chooser>) {
  return (
    <span>
      <small aria-hidden="true">{properties.label}</small>
      <Chooser {...properties} />
    </span>
  );
}

export function Ways() {
  const [settings, view] = [settingsInForce.value, store.view.value];
  const instruments: [string, string][] = [
    ["unknown", "unknown"],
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
          <Setting
            id="setting-north"
            label="North"
            choices={NORTHS}
            value={settings.north || "true"}
            onChoose={(north) => editSettings({ north })}
          />
          <Setting
            id="setting-instrument"
            label="Instrument"
            choices={instruments}
            value={settings.instrument || "unknown"}
            onChoose={(name) => editSettings(instrumentSettings(name, settings))}
          />
        </>
      )}
      <Setting id="view-units" label="Units" choices={units} value={unitsName(view)} onChoose={(units) => editView({ units })} />
      <Setting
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
