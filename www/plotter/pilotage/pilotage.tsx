// What a navigator has beside the position: the phone's own position against it, and the lights' source.
import { useLayoutEffect } from "preact/hooks";
import { roughlyApart } from "../../model/chart/framing.js";
import { comparison } from "../../model/fixes/comparison.js";
import { listInWords } from "../../model/lights/cells.js";
import { CHARTED } from "../../model/lights/charting.js";
import { OVERPASS_HOST } from "../../model/lights/overpass.js";
import { unitsOf } from "../../model/plot/units.js";
import { lights, scope } from "../../state/chart/charted.js";
import { round } from "../../state/fixes/solved.js";
import { askHere, here } from "../../state/hunt/here.js";
import { isListLacking, lightIndex } from "../../state/lights/list.js";
import { fetchLandmarks } from "../../state/lights/overpass.js";
import { charted, startPilotage } from "../../state/lights/pilotage.js";
import { continueAsLog } from "../../state/log/actions.js";
import { isDeckLog } from "../../state/log/groups.js";
import { present, worked } from "../../state/log/passage.js";
import { counting } from "../../state/notices.js";
import * as store from "../../state/plot/store.js";
import { Button } from "../../ui/controls.js";

export { DeckLog, PrintedLog } from "../log/deck-log.js";
export { Entering } from "../log/entering.js";
export { Estimate, LogWarnings, PresentPosition } from "../log/present.js";

function AgainstPhone() {
  const [{ fix, solution }, phone, units] = [round.value, here.value, unitsOf(store.view.value)];
  const passage = isDeckLog.value && (present.value?.isReckoned || !fix) ? worked.value?.worked.passage : undefined;
  if (!fix && !passage) return null;
  if (!phone)
    return (
      <Button id="compare" class="screen" onClick={() => void askHere()}>
        Compare with this phone's position
      </Button>
    );
  const compared = passage
    ? comparison(passage, passage.time, phone, units, "the estimate")
    : fix && comparison(fix, solution.time, phone, units);
  return (
    <p id="against" class={compared?.agrees ? "" : "warnings"}>
      {compared?.text}
    </p>
  );
}

function lightsInWords(): string {
  const [seen, index] = [scope.value, lightIndex.value];
  if (!seen || seen.radius > CHARTED) return "Zoom the chart in to see the lights, and tap one to take it as a mark.";
  if (isListLacking.value) return "The lights of this view have not been kept, and could not be fetched.";
  const near = lights.value.filter(({ position }) => roughlyApart(seen.center, position) < seen.radius + 0.5);
  if (index && near.length > 0) return listInWords([...new Set(near.map(({ volume }) => volume))], index);
  return "The list of lights has none near here. It lacks most of the United States, and Biscay, the Mediterranean, Africa and Asia.";
}

export function Pilotage() {
  useLayoutEffect(startPilotage, []);
  return (
    <div id="pilotage" class="notes">
      <AgainstPhone />
      {!isDeckLog.value && (
        <Button id="continue-as-log" class="screen" onClick={continueAsLog}>
          Continue as a deck log, with courses
        </Button>
      )}
      <p id="lights" class="screen">
        <small>
          {lightsInWords()} {charted.value.some(({ list }) => list === "OSM") && "Other marks © OpenStreetMap contributors."}
        </small>
        <Button id="fetch-marks" onClick={() => void counting(fetchLandmarks())}>
          Fetch this view's marks from {OVERPASS_HOST}
        </Button>
      </p>
    </div>
  );
}
