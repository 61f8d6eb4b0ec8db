// The whole page, and how its parts stand on a desk and on a phone.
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
import { Lede } from "./lede.js";
import { PlateOptions, Plates } from "./plates/plates.js";
import { Question } from "./question.js";
import { Editor } from "./rows/editor.js";
import { List } from "./rows/list.js";
import { FixSettings, Ways } from "./settings/settings.js";
import { Trial } from "./settings/trial.js";
import { Toolbar } from "./toolbar.js";

const ImportPanel = lazy(async () => (await import("./files/import-panel.js")).ImportPanel);
const MapDialog = lazy(async () => (await import("./map/map-dialog.js")).MapDialog);

export function Plotter() {
  const [now, table, dialog] = [mode.value, panel.value, screen.dialog.value];
  useLayoutEffect(() => void (document.body.dataset.mode = now));
  return (
    <>
      <Lede />
      <Toolbar />
      {table && <ImportPanel key={table.title} panel={table} />}
      {now === "asking" && !table && <Question />}
      <div class="table" hidden={now === "asking"}>
        <div class="side">
          <Headline />
          <Doubts />
          <Editor />
          <div class="notes">
            <Guide />
            <Basis />
          </div>
          <div class="rest">
            <Ways />
            <List />
            <FixSettings />
            <Trial />
          </div>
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
      {dialog === "shelf" && <ShelfDialog />}
      {dialog === "map" && <MapDialog />}
      {dialog === "paste" && <PasteDialog />}
    </>
  );
}
