// The car's track, its latest bearing and the region.
import { travel } from "littrow";
import { mount, type Chart } from "littrow/chart";
import fineCoast from "littrow/coast-10m.bin?url";
import { useLayoutEffect, useRef } from "preact/hooks";
import { thinned } from "../model/drive.js";
import { theme, themed } from "../shared/page.js";
import type { Session } from "./session.js";

/** The most points of the track, and the metres that are always shown about the car. */
const TRACK = 400;
const ABOUT = 600;

export function Picture({ shown, located }: Session) {
  const [frame, chart] = [useRef<HTMLDivElement>(null), useRef<Chart>(undefined)];
  useLayoutEffect(() => {
    if (!frame.current) return;
    const label = "The track, the latest bearing and the region. The result is also given in words.";
    chart.current ??= themed(
      mount(frame.current, {
        theme: theme(),
        fineCoast,
        coastCells: "coast/",
        editable: false,
        scaleBar: true,
        projection: "mercator",
        label,
      }),
    );
    const [track, last] = [thinned(shown, TRACK).map(({ station }) => station), shown.at(-1)];
    const about = last ? [0, 90, 180, 270].map((azimuth) => travel(last.station, azimuth, ABOUT)) : [];
    chart.current.update({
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
