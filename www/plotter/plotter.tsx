// The whole page. The styles say how its parts stand on a desk and on a phone.
import { computed } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { isOwnPosition, isSight, kindOf } from "../model/plot/rules.js";
import { lazy } from "../site/lazy.js";
import { skyModule } from "../solving/whole-library.js";
import { groups } from "../state/fixes/groups.js";
import { panel } from "../state/import/panel.js";
import { isDeckLog } from "../state/log/groups.js";
import { mode } from "../state/plot/opening.js";
import { isPhone, screen } from "../state/screen.js";
import { round } from "../state/fixes/solved.js";
import * as store from "../state/plot/store.js";
import { Basis, Warnings, Headline } from "./answer/fix.js";
import { Guide } from "./answer/guide.js";
import { Misses, Words } from "./answer/report.js";
import { Opening, Question } from "./opening.js";
import { PaneOptions, Panes } from "./panes/panes.js";
import { Editor } from "./rows/editor.js";
import { List } from "./rows/list.js";
import { Folds } from "./settings/folds.js";
import { Ways } from "./settings/ways.js";
import { Title } from "./title.js";

const ImportPanel = lazy(async () => (await import("./files/import-panel.js")).ImportPanel);
const ZoneReminder = lazy(async () => (await import("./files/zone-dialog.js")).ZoneReminder);
const LivePanel = lazy(async () => (await import("./live/panel.js")).LivePanel);
const Groups = lazy(async () => (await import("./answer/groups.js")).Groups);

/** A part of the page for navigators. They are all fetched together. */
const forNavigators = (name: keyof typeof import("./pilotage/pilotage.js")) =>
  lazy(async () => (await import("./pilotage/pilotage.js"))[name]);
const Pilotage = forNavigators("Pilotage");
const Estimate = forNavigators("Estimate");
const PresentPosition = forNavigators("PresentPosition");
const LogWarnings = forNavigators("LogWarnings");
const Entering = forNavigators("Entering");
const DeckLog = forNavigators("DeckLog");
const PrintedLog = forNavigators("PrintedLog");

const SightForm = lazy(async () => (await Promise.all([import("./sky/form.js"), skyModule()]))[0].SightForm);

const hasSights = computed(() => isSight(round.value.entries[0]));
const hasGroups = computed(() => groups.value.size > 1 && !isDeckLog.value);

/** Whether the plot is of the user's own position. */
const isNavigating = computed(
  () =>
    (mode.value === "working" && kindOf(store.entry.value, store.settings.value) !== "from") ||
    isOwnPosition(store.settings.value),
);

const DIALOGS = {
  plots: lazy(async () => (await import("./files/plots-dialog.js")).PlotsDialog),
  paste: lazy(async () => (await import("./files/paste-dialog.js")).PasteDialog),
  team: lazy(async () => (await import("./files/team-dialog.js")).TeamDialog),
  map: lazy(async () => (await import("./map/map-dialog.js")).MapDialog),
  zone: lazy(async () => (await import("./files/zone-dialog.js")).ZoneDialog),
  code: lazy(async () => (await import("./files/code-dialog.js")).CodeDialog),
};

function Rest() {
  return (
    <div class="rest">
      {!isDeckLog.value && <List />}
      <Folds />
    </div>
  );
}

export function Plotter() {
  const [now, table, Open] = [mode.value, panel.value, screen.dialog.value && DIALOGS[screen.dialog.value]];
  const isLog = isDeckLog.value;
  useLayoutEffect(() => void (document.body.dataset.mode = now));
  return (
    <>
      {now === "showing" && <Opening />}
      {table && <ImportPanel key={table.title} panel={table} />}
      {now === "asking" && !table && <Question />}
      <div class={isLog ? "table log" : "table"} hidden={now === "asking"}>
        <div class="side">
          {now !== "live" && <Title />}
          {isLog ? <PresentPosition /> : <Headline />}
          {isNavigating.value && !isLog && <Estimate />}
          {!isPhone.value && (isLog ? <LogWarnings /> : <Warnings />)}
          {store.hasLocalTimes.value && !table && <ZoneReminder />}
          {now === "live" ? <LivePanel /> : isLog ? <Entering /> : <Editor />}
          <Ways />
          {isLog && <DeckLog />}
          {isNavigating.value && <Pilotage />}
          <div class="notes">
            <Guide />
            <Basis />
          </div>
          {now !== "live" && <Rest />}
        </div>
        <div class="views">
          <Panes />
          {hasGroups.value && <Groups />}
          <div class="more">
            <PaneOptions />
            {hasSights.value && <SightForm />}
            <Misses />
            {isLog ? <PrintedLog /> : <Words />}
          </div>
        </div>
      </div>
      {Open && <Open />}
    </>
  );
}
