// The map, which stands in the chart's place while it is chosen.
import { useEffect, useRef, useState } from "preact/hooks";
import type { MapChoice } from "../../model/maps.js";
import { dismiss, notify } from "../../state/notices.js";
import { drawn, fitting, selectDrawn, tapAt } from "../../state/plates.js";
import { screen } from "../../state/screen.js";
import { messageOf } from "../../text/sentences.js";
import { Button } from "../../ui/controls.js";
import { plates } from "../plates/charts.js";
import type { Street } from "./street.js";

function giveUp(why: string): void {
  screen.map.value = false;
  notify("map", `The map cannot be shown: ${why}. The chart is shown instead.`);
}

export function MapPlate({ choice }: { choice: MapChoice }) {
  const frame = useRef<HTMLDivElement>(null);
  const [[street, setStreet], [covers, setCovers]] = [useState<Street>(), useState(true)];
  useEffect(() => {
    dismiss("map");
    const handlers = { onTap: tapAt, onSelect: selectDrawn, onFailure: giveUp };
    const mounting = import("../map/street.js").then(({ mountStreet }) =>
      frame.current ? mountStreet(frame.current, choice, handlers) : undefined,
    );
    mounting.then((mounted) => setStreet((plates.street = mounted))).catch((error) => giveUp(messageOf(error)));
    return () => {
      plates.street = undefined;
      mounting.then((mounted) => mounted?.destroy()).catch(() => undefined);
    };
  }, [choice]);
  const [shown, fitted] = [drawn.value?.options.chart, fitting.value];
  useEffect(() => street?.release(), [fitted]);
  useEffect(() => void (street && shown && setCovers(street.update(shown))), [street, shown, fitted]);
  const fix = shown?.fix?.position;
  return (
    <figure id="map-plate">
      <div class="controls">
        <h2>Map</h2>
        <Button id="show-chart" onClick={() => (screen.map.value = false)}>
          Chart
        </Button>
        <Button id="map-source" onClick={() => (screen.dialog.value = "map")}>
          Source
        </Button>
        <Button aria-label="Zoom the map out" onClick={() => street?.zoom(-1, fix)}>
          −
        </Button>
        <Button aria-label="Zoom the map in" onClick={() => street?.zoom(1, fix)}>
          +
        </Button>
        <Button aria-label="Fit the map to the plot" onClick={() => street?.fit()}>
          Fit
        </Button>
      </div>
      <div class="frame" id="map" ref={frame} />
      <figcaption id="map-credit">
        {covers ? "" : "Your map does not cover this plot. "}
        {street?.credit}
      </figcaption>
    </figure>
  );
}
