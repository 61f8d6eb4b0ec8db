// The whole page, and how its parts stand on a desk and on a phone.
import { useLayoutEffect } from "preact/hooks";
import { EXAMPLES } from "../../model/examples.js";
import { EMPTY } from "../../model/plot.js";
import { screen } from "../screen.js";
import type { Shown } from "../shown.js";
import { Editor } from "./editor.js";
import { Basis, Doubts, Headline } from "./fix.js";
import { Groups } from "./groups.js";
import { Guide } from "./guide.js";
import { lazy } from "./lazy.js";
import { Lede } from "./lede.js";
import { List } from "./list.js";
import { PasteDialog } from "./paste-dialog.js";
import { Overlays, Plates } from "./plates.js";
import { Question } from "./question.js";
import { Misses, Words } from "./report.js";
import { Settings, Ways } from "./settings.js";
import { ShelfDialog } from "./shelf-dialog.js";
import { Toolbar } from "./toolbar.js";
import { Trial } from "./trial.js";

const ImportPanel = lazy(async () => (await import("./import-panel.js")).ImportPanel);
const MapDialog = lazy(async () => (await import("./map-dialog.js")).MapDialog);

export function Plotter(shown: Shown) {
  const { plot } = shown;
  // An example stays a demonstration through edits, so that the page does not shift under the hand.
  const [name, example] = [...EXAMPLES].find(([, one]) => one.plot.title === plot.title) ?? [];
  const mode = plot === EMPTY ? "asking" : example ? "showing" : "working";
  useLayoutEffect(() => void (document.body.dataset.mode = mode));
  return (
    <>
      {example && <Lede {...shown} note={example.note} />}
      <Toolbar plot={plot} example={example?.plot.entries === plot.entries ? name : undefined} />
      {screen.panel && <ImportPanel key={screen.panel.title} panel={screen.panel} />}
      {mode === "asking" && !screen.panel && <Question />}
      <div class="table" hidden={mode === "asking"}>
        <div class="side">
          <Headline {...shown} />
          <Doubts {...shown} />
          <Editor {...shown} />
          <div class="notes">
            <Guide {...shown} />
            <Basis {...shown} />
          </div>
          <div class="rest">
            <Ways {...shown} />
            <List {...shown} />
            <Settings {...shown} />
            <Trial {...shown} />
          </div>
        </div>
        <div class="plates">
          <Plates {...shown} both={mode === "showing"} />
          <Groups {...shown} />
          <div class="more">
            <Overlays {...shown} />
            <Misses {...shown} />
            <Words {...shown} />
          </div>
        </div>
      </div>
      {screen.dialog === "shelf" && <ShelfDialog />}
      {screen.dialog === "map" && <MapDialog />}
      {screen.dialog === "paste" && <PasteDialog />}
    </>
  );
}
