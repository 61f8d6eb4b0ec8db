// The marks that are offered as the rear one of a transit, with the leading lines of its front light first.
import { roughlyApart } from "../../model/chart/framing.js";
import { linesThrough } from "../../model/lights/leading.js";
import type { Entry } from "../../model/plot/entry.js";
import { markFields, stationOf, type Landmark } from "../../model/rows/marks.js";
import { lights } from "../../state/chart/charted.js";
import { stations } from "../../state/lights/stations.js";
import { editRow, takeRearMark } from "../../state/plot/rows.js";
import { Button } from "../../ui/controls.js";

/** The most marks that are offered. */
const REARS = 3;

/** The marks nearest to a transit's front one, or those in sight of it whose name is being typed. */
function rearsOf(entry: Entry, landmarks: Landmark[]): Landmark[] {
  const [front, typed] = [stationOf(entry), entry.right?.trim().toLowerCase() ?? ""];
  if (entry.kind !== "transit" || !front) return [];
  return landmarks
    .map((one) => ({ one, way: roughlyApart(front, one.position) }))
    .filter(({ one, way }) => way > 2e-4 && way < (typed ? 1 : 0.1) && one.name.toLowerCase().includes(typed))
    .sort((a, b) => a.way - b.way)
    .slice(0, REARS)
    .map(({ one }) => one);
}

export function RearMarks({ entry }: { entry: Entry }) {
  const landmarks = [...lights.value, ...(stations.value as Landmark[]).filter(({ list }) => list)];
  const lines = linesThrough(entry, landmarks);
  const others = rearsOf(entry, landmarks).filter((one) => lines.every(({ right }) => right !== markFields(one).station));
  if (lines.length + others.length === 0) return null;
  return (
    <ul id="found" class="wide">
      {lines.map((line) => (
        <li>
          <Button onClick={() => editRow(line)}>In line with its rear light, on {line.leading}° true</Button>
        </li>
      ))}
      {others.map((one) => (
        <li>
          <Button onClick={() => takeRearMark(markFields(one))}>{one.name}</Button>
        </li>
      ))}
    </ul>
  );
}
