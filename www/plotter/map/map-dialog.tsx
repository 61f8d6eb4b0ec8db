// The choice of a map, and the keeping of the chart's own coast.
import { useState } from "preact/hooks";
import { notify } from "../../shared/notices.js";
import { messageOf, sentence } from "../../text/sentences.js";
import { keepCoast } from "../coast.js";
import { HOSTS, choice, choose, chooseFile, hostOf, type Choice } from "../map/choice.js";
import { chartView } from "../plates.js";
import { setScreen } from "../screen.js";
import { Button, Dialog, Field } from "./controls.js";

const close = (): void => setScreen({ dialog: undefined });
const show = (): void => setScreen({ dialog: undefined, map: true, plate: "chart" });

function use(chosen: Choice): void {
  choose(chosen);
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
  const last = choice();
  const [[url, setUrl], [refusal, setRefusal]] = [useState(last?.kind === "address" ? last.url : ""), useState("")];
  const { host, fault } = readAddress(url);
  const open = async (file?: File): Promise<void> => {
    try {
      if (!file) return;
      const isKept = await chooseFile(file);
      show();
      if (!isKept) notify("map-file", "The browser could not keep the map file, so it lasts only until the page is closed.");
    } catch (error) {
      setRefusal(sentence(`that cannot be used: ${messageOf(error)}`).replace(/pmtiles\.$/, "pmtiles"));
    }
  };
  const keep = (all: boolean) => (): void => {
    close();
    void keepCoast(all ? undefined : chartView());
  };
  return (
    <Dialog id="map-dialog" label="Maps" onClose={close}>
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
      <h2>The chart's own coast</h2>
      <p>What you have seen of it stays for use with no signal. Keep more before you sail.</p>
      <p class="controls">
        <Button id="keep-area" onClick={keep(false)}>
          Keep the area in view
        </Button>
        <Button id="keep-world" onClick={keep(true)}>
          Keep the whole world (3 MB)
        </Button>
      </p>
      <div class="answers">
        <Button onClick={close}>Close</Button>
      </div>
    </Dialog>
  );
}
