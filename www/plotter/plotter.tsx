// The whole page. The styles say how its parts stand on a desk and on a phone.
import { computed } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { isSight, kindOf } from "../model/rules.js";
import { lazy } from "../site/lazy.js";
import { skyRoom } from "../solving/whole-library.js";
import { groups } from "../state/groups.js";
import { panel } from "../state/import/panel.js";
import { mode } from "../state/opening.js";
import { screen } from "../state/screen.js";
import { round } from "../state/solved.js";
import * as store from "../state/store.js";
import { Basis, Doubts, Headline } from "./answer/fix.js";
import { Guide } from "./answer/guide.js";
import { Misses, Words } from "./answer/report.js";
import { Opening, Question } from "./opening.js";
import { PlateOptions, Plates } from "./plates/plates.js";
import { Editor } from "./rows/editor.js";
import { List } from "./rows/list.js";
import { Folds } from "./settings/folds.js";
import { Ways } from "./settings/ways.js";
import { Title } from "./title.js";

const ImportPanel = lazy(async () => (await import("./files/import-panel.js")).ImportPanel);
const LivePanel = lazy(async () => (await import("./live/panel.js")).LivePanel);
const Groups = lazy(async () => (await import("./answer/groups.js")).Groups);
const Pilotage = lazy(async () => (await import("./pilotage/pilotage.js")).Pilotage);

const Estimate = lazy(async () => (await import("./pilotage/pilotage.js")).Estimate);
const SightForm = lazy(async () => (await Promise.all([import("./sky/form.js"), skyRoom()]))[0].SightForm);

const hasSights = computed(() => isSight(round.value.entries[0]));
const hasGroups = computed(() => groups.value.size > 1);

/** Whether the plot is of the user's own position. */
const isNavigating = computed(
  () =>
    (mode.value === "working" && kindOf(store.entry.value, store.settings.value) !== "from") ||
    store.settings.value.task === "position",
);

const DIALOGS = {
  shelf: lazy(async () => (await import("./files/shelf-dialog.js")).ShelfDialog),
  paste: lazy(async () => (await import("./files/paste-dialog.js")).PasteDialog),
  team: lazy(async () => (await import("./files/team-dialog.js")).TeamDialog),
  map: lazy(async () => (await import("./map/map-dialog.js")).MapDialog),
  code: lazy(async () => (await import("./files/code-dialog.js")).CodeDialog),
};

function Rest() {
  return (
    <div class="rest">
      <List />
      <Folds />
    </div>
  );
}

export function Plotter() {
  const [now, table, Open] = [mode.value, panel.value, screen.dialog.value && DIALOGS[screen.dialog.value]];
  useLayoutEffect(() => void (document.body.dataset.mode = now));
  return (
    <>
      {now === "showing" && <Opening />}
      {table && <ImportPanel key={table.title} panel={table} />}
      {now === "asking" && !table && <Question />}
      <div class="table" hidden={now === "asking"}>
        <div class="side">
          {now !== "live" && <Title />}
          <Headline />
          {isNavigating.value && <Estimate />}
          <Doubts />
          {now === "live" ? <LivePanel /> : <Editor />}
          <Ways />
          {isNavigating.value && <Pilotage />}
          <div class="notes">
            <Guide />
            <Basis />
          </div>
          {now !== "live" && <Rest />}
        </div>
        <div class="plates">
          <Plates />
          {hasGroups.value && <Groups />}
          <div class="more">
            <PlateOptions />
            {hasSights.value && <SightForm />}
            <Misses />
            <Words />
          </div>
        </div>
      </div>
      {Open && <Open />}
    </>
  );
}
