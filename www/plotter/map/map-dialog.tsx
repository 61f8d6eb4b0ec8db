// The choice of a map, and the keeping of the chart's own coast.
import { useState } from "preact/hooks";
import { HOSTS, hostOf, type MapChoice } from "../../model/chart/maps.js";
import { keepCoast } from "../../state/chart/coast.js";
import { chooseMap, chooseMapFile, mapChoice, showMap } from "../../state/chart/map.js";
import { closeDialog, screen } from "../../state/screen.js";
import { keepShowing, keptShowing } from "../../storage/map.js";
import { messageOf, sentence } from "../../text/sentences.js";
import { Button, Dialog, Switch } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";
import { chartView } from "../panes/charts.js";

function show(): void {
  closeDialog();
  screen.pane.value = "chart";
  showMap(true);
}

function use(chosen: MapChoice): void {
  chooseMap(chosen);
  show();
}

function readAddress(url: string): { host?: string; fault?: string } {
  try {
    return url ? { host: hostOf(url) } : {};
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function MapDialog() {
  const last = mapChoice.value;
  const [[url, setUrl], [refusal, setRefusal]] = [useState(last?.kind === "address" ? last.url : ""), useState("")];
  const [always, setAlways] = useState(() => keptShowing().always);
  const { host, fault } = readAddress(url);
  const open = async (file?: File): Promise<void> => {
    try {
      if (!file) return;
      await chooseMapFile(file);
      show();
    } catch (error) {
      setRefusal(sentence(`that cannot be used: ${messageOf(error)}`));
    }
  };
  const keep = (all: boolean) => (): void => {
    closeDialog();
    void keepCoast(all ? undefined : chartView());
  };
  return (
    <Dialog id="map-dialog" label="Maps" onClose={closeDialog}>
      <h2>A map under the plot</h2>
      <div class="field">
        <label for="map-file">Your own PMTiles file, which is kept in this browser and needs no signal</label>
        <input id="map-file" type="file" onChange={({ currentTarget }) => void open(currentTarget.files?.[0])} />
        <p class="error" role="alert" id="map-refusal">
          {refusal}
        </p>
      </div>
      <p>An online map tells its host which area you are looking at, and is not kept.</p>
      <p class="controls">
        <Button onClick={() => use({ kind: "openfreemap" })}>OpenFreeMap, from {HOSTS.openfreemap}</Button>
        <Button onClick={() => use({ kind: "openstreetmap" })}>OpenStreetMap, from {HOSTS.openstreetmap}</Button>
      </p>
      <Field
        id="map-address"
        label="Or your own address of picture tiles"
        placeholder="https://host/{z}/{x}/{y}.png"
        value={url}
        fault={fault}
        onText={(text) => setUrl(text.trim())}
      />
      {host && (
        <p>
          <Button id="map-use" onClick={() => use({ kind: "address", url })}>
            Use the tiles from {host}
          </Button>
        </p>
      )}
      <Switch
        id="map-always"
        label="At each visit, show the online map that I was using without asking"
        on={always}
        onSwitch={(on) => (setAlways(on), keepShowing({ always: on }))}
      />
      <h2>The chart's own coast and lights</h2>
      <p>What you have seen of them stays for use with no signal. Keep more before you sail.</p>
      <p class="controls">
        <Button id="keep-area" onClick={keep(false)}>
          Keep the area in view
        </Button>
        <Button id="keep-world" onClick={keep(true)}>
          Keep the whole world (25 MB)
        </Button>
      </p>
      <div class="answers">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
