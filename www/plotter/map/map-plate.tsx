// The map, which stands in the chart's place while it is chosen.
import { useEffect, useRef, useState } from "preact/hooks";
import { dismiss, notify } from "../../shared/notices.js";
import { messageOf } from "../../text/sentences.js";
import type { Choice } from "../map/choice.js";
import type { Street } from "../map/street.js";
import { placeAt, plates, selectDrawn, type Contents } from "../plates.js";
import { setScreen } from "../screen.js";
import { Button } from "./controls.js";

function giveUp(why: string): void {
  setScreen({ map: false });
  notify("map", `The map cannot be shown: ${why}. The chart is shown instead.`);
}

export function MapPlate({ choice, contents, isOpened }: { choice: Choice; contents?: Contents; isOpened: boolean }) {
  const frame = useRef<HTMLDivElement>(null);
  const [[street, setStreet], [covers, setCovers]] = [useState<Street>(), useState(true)];
  useEffect(() => {
    dismiss("map");
    const handlers = { onPlace: placeAt, onSelect: selectDrawn, onFailure: giveUp };
    const mounting = import("../map/street.js").then(({ mountStreet }) =>
      frame.current ? mountStreet(frame.current, choice, handlers) : undefined,
    );
    mounting.then((mounted) => setStreet((plates.street = mounted))).catch((error) => giveUp(messageOf(error)));
    return () => {
      plates.street = undefined;
      mounting.then((mounted) => mounted?.destroy()).catch(() => undefined);
    };
  }, [choice]);
  useEffect(() => void (street && contents && setCovers(street.update(contents.options.chart, isOpened))), [street, contents]);
  const fix = contents?.options.chart.fix?.position;
  return (
    <figure id="map-plate">
      <div class="controls">
        <h2>Map</h2>
        <Button id="show-chart" onClick={() => setScreen({ map: false })}>
          Chart
        </Button>
        <Button id="map-source" onClick={() => setScreen({ dialog: "map" })}>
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
