// The whole page. The styles say how its parts stand on a desk and on a phone.
import { useLayoutEffect } from "preact/hooks";
import { lazy } from "../site/lazy.js";
import { panel } from "../state/import/panel.js";
import { mode } from "../state/opening.js";
import { screen } from "../state/screen.js";
import { Basis, Doubts, Headline } from "./answer/fix.js";
import { Groups } from "./answer/groups.js";
import { Guide } from "./answer/guide.js";
import { Misses, Words } from "./answer/report.js";
import { PasteDialog } from "./files/paste-dialog.js";
import { ShelfDialog } from "./files/shelf-dialog.js";
import { TeamDialog } from "./files/team-dialog.js";
import { Opening, Question } from "./opening.js";
import { PlateOptions, Plates } from "./plates/plates.js";
import { Editor } from "./rows/editor.js";
import { List } from "./rows/list.js";
import { FixSettings } from "./settings/settings.js";
import { Trial } from "./settings/trial.js";
import { Ways } from "./settings/ways.js";
import { Title } from "./title.js";

const ImportPanel = lazy(async () => (await import("./files/import-panel.js")).ImportPanel);
const LivePanel = lazy(async () => (await import("./live/panel.js")).LivePanel);

const DIALOGS = {
  shelf: ShelfDialog,
  paste: PasteDialog,
  team: TeamDialog,
  map: lazy(async () => (await import("./map/map-dialog.js")).MapDialog),
  code: lazy(async () => (await import("./files/code-dialog.js")).CodeDialog),
};

function Rest() {
  return (
    <div class="rest">
      <List />
      <FixSettings />
      <Trial />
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
          <Doubts />
          {now === "live" ? <LivePanel /> : <Editor />}
          <Ways />
          <div class="notes">
            <Guide />
            <Basis />
          </div>
          {now !== "live" && <Rest />}
        </div>
        <div class="plates">
          <Plates />
          <Groups />
          <div class="more">
            <PlateOptions />
            <Misses />
            <Words />
          </div>
        </div>
      </div>
      {Open && <Open />}
    </>
  );
}
