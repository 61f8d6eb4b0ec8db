// The map, which stands in the chart's place while it is chosen.
import { useEffect, useRef, useState } from "preact/hooks";
import type { MapChoice } from "../../model/chart/maps.js";
import { dismiss, notify } from "../../state/notices.js";
import { isNight } from "../../state/palette.js";
import { drawn, fitting, selectDrawn, tapAt } from "../../state/chart/panes.js";
import { screen } from "../../state/screen.js";
import { messageOf } from "../../text/sentences.js";
import { IconButton } from "../../ui/icons.js";
import { Switcher, ToFixButton, ZoomButtons } from "../panes/buttons.js";
import { panes } from "../panes/charts.js";
import type { Street } from "./street.js";

function giveUp(why: string): void {
  screen.map.value = false;
  notify("map", `The map cannot be shown: ${why}. The chart is shown instead.`);
}

export function MapPane({ choice, alone }: { choice: MapChoice; alone: boolean }) {
  const frame = useRef<HTMLDivElement>(null);
  const [[street, setStreet], [covers, setCovers]] = [useState<Street>(), useState(true)];
  const palette = isNight.value ? "night" : "day";
  useEffect(() => {
    dismiss("map");
    const handlers = { onTap: tapAt, onSelect: selectDrawn, onFailure: giveUp };
    const mounting = import("./street.js").then(({ mountStreet }) =>
      frame.current ? mountStreet(frame.current, choice, palette, handlers) : undefined,
    );
    mounting.then((mounted) => setStreet((panes.street = mounted))).catch((error) => giveUp(messageOf(error)));
    return () => {
      setStreet((panes.street = undefined));
      mounting.then((mounted) => mounted?.destroy()).catch(() => undefined);
    };
  }, [choice, palette]);
  const [shown, fitted] = [drawn.value?.options.chart, fitting.value];
  useEffect(() => street?.release(), [fitted]);
  useEffect(() => void (street && shown && setCovers(street.update(shown))), [street, shown, fitted]);
  const fix = shown?.fix?.position;
  return (
    <figure id="map-view">
      <div class="heading">
        <h2>Map</h2>
      </div>
      <div class="view">
        <div class="frame" id="map" ref={frame} />
        <Switcher alone={alone} />
        <ZoomButtons name="map" onZoom={(factor) => street?.zoom(Math.log2(factor), fix)} onFit={() => street?.fit()}>
          <ToFixButton />
          <IconButton id="map-source" icon="layers" label="Choose another map" onClick={() => (screen.dialog.value = "map")} />
        </ZoomButtons>
      </div>
      <figcaption id="map-credit">
        {covers ? "" : "Your map does not cover this plot. "}
        {street?.credit}
      </figcaption>
    </figure>
  );
}
