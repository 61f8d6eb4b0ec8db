// What the chart shows besides the plotted round: the other fixes, their tracks, and where the phone is.
import { travel, type LonLat } from "littrow";
import type { ChartOptions } from "littrow/chart";
import { stationOf } from "./marks.js";
import type { Shown } from "./shown.js";
import { knownPosition } from "./trials.js";

/** The most other fixes that are drawn, and the most that have their regions too. */
const FIXES = 500;
const REGIONS = 60;

/** The metres that are shown about a lone position. */
const ABOUT = 1500;

/** `own` are the positions of the plotted round. */
export function overlays(
  { plot, round, outcome, tracks, here, suggestion, cause }: Shown,
  own: LonLat[],
): Pick<ChartOptions, "regions" | "marks" | "shapes" | "fit"> {
  const others = outcome.rounds.flatMap(({ group, fix }) => (fix && group !== round.group ? { group, fix } : [])).slice(0, FIXES);
  const known = knownPosition(plot, round.group).position;
  const waiting = round.waiting.flatMap((place) => {
    const position = stationOf(plot.entries[place]);
    return position ? { position, label: plot.entries[place]?.name ?? "" } : [];
  });
  const places = [
    here && { position: here.position, label: "You" },
    suggestion && suggestion.distance > 0 && { position: suggestion.position, label: "Next" },
    known && { position: known, label: "Known" },
  ].flatMap((mark) => mark || []);
  // One bearing of a transmitter gives a sector, unless it might be wrong by anything.
  const sector =
    !round.fix && round.located && round.located.accuracy.source !== "estimated" && round.observations[0]?.kind === "from"
      ? [round.located.region]
      : [];
  const framed = [
    ...own,
    ...waiting.map(({ position }) => position),
    ...others.map(({ fix }) => fix.position),
    ...(round.fix?.track ?? []),
  ];
  const [first = here?.position] = framed;
  const isLone =
    first && framed.every(([lon, lat]) => lon === first[0] && lat === first[1]) && (here ?? plot.settings.task === "transmitter");
  return {
    regions: cause === "drag" ? [] : [...sector, ...others.slice(0, REGIONS).map(({ fix }) => fix.region)],
    marks: [...others.map(({ group, fix }) => ({ position: fix.position, label: group })), ...waiting, ...places],
    shapes: tracks.lines.map((positions) => ({ positions })),
    fit: isLone ? [0, 90, 180, 270].map((azimuth) => travel(first, azimuth, ABOUT)) : framed.length > 0 ? framed : undefined,
  };
}
