// Points of the selected line to carry to a paper chart.
import { formatPosition, geodesic, locusTable } from "littrow";
import { corrections } from "../../model/rows/reading.js";
import { aboard } from "../../model/fixes/round.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { degrees } from "../../text/numbers.js";
import { Table } from "../../ui/controls.js";

/** They lie on round parallels and meridians about the fix. */
export function PaperPoints() {
  const { places, observations, options } = round.value;
  const index = places.indexOf(store.selected.value);
  const observation = observations[index];
  if (!observation) return null;
  const station = observation.kind === "angle" ? observation.left : observation.station;
  const center = aboard(round.value, index) ?? station;
  const reach = Math.max(geodesic(center, station).distance, 2000) / 111_000;
  const step = [1 / 60, 1 / 12, 1 / 6, 0.5, 1, 2].find((size) => size > reach / 6) ?? 5;
  const levels = (middle: number, size: number): number[] =>
    [-2, -1, 0, 1, 2].map((count) => (Math.round(middle / size) + count) * size);
  const latitudes = levels(center[1], step).filter((lat) => Math.abs(lat) < 90);
  const points = locusTable(observation, { ...corrections(options), latitudes, longitudes: levels(center[0], 2 * step) });
  const near = points.filter(({ position }) => geodesic(position, center).distance < 111_000 * 6 * step);
  return (
    <Table
      head={["Point", "Line runs"]}
      rows={near.map(({ position, azimuth }) => [formatPosition(position, { digits: 1 }), degrees(azimuth)])}
    />
  );
}
