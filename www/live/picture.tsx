// The car's track, its latest bearing and the region.
import fineCoast from "littrow/coast-10m.bin?url";
import { useLayoutEffect } from "preact/hooks";
import { around } from "../model/framing.js";
import { thinned } from "../model/thinned.js";
import { useChart } from "../site/chart.js";
import { COAST_CELLS } from "../state/coast.js";
import type { Live } from "../state/live.js";

/** The most points of the track, and the metres that are always shown about the car. */
const TRACK = 400;
const ABOUT = 600;

export function Picture({ shown, located }: Live) {
  const label = "The track, the latest bearing and the region. The result is also given in words.";
  const [frame, chart] = useChart({
    fineCoast,
    coastCells: COAST_CELLS,
    editable: false,
    scaleBar: true,
    projection: "mercator",
    label,
  });
  useLayoutEffect(() => {
    const [track, last] = [thinned(shown, TRACK).map(({ station }) => station), shown.at(-1)];
    const about = last ? around(last.station, ABOUT) : [];
    chart().update({
      projection: { kind: "mercator", lon0: Math.round(track[0]?.[0] ?? 0) },
      observations: last ? [{ ...last.observation, name: "Car" }] : [],
      fixOptions: { date: Date.now() },
      selected: null,
      fix: located ?? null,
      shapes: [{ positions: track, color: 1 }],
      fit: [...track, ...about, ...(located ? [located.position] : [])],
    });
  }, [shown, located]);
  return <div id="chart" ref={frame} />;
}
