// The plot's title, and all that is done to it as a whole.
import { computed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { EXAMPLES } from "../model/examples.js";
import { attempt, exportAs, savePlot, share } from "../state/exporting.js";
import { exampleName, openExample, openNew } from "../state/opening.js";
import { isPhone, screen } from "../state/screen.js";
import * as store from "../state/store.js";
import { Button } from "../ui/controls.js";
import { chooseFiles, takeAll } from "./files/sources.js";
import { exportPicture } from "./plates/charts.js";

const FILES = [
  ["geojson", "GeoJSON"],
  ["gpx", "GPX"],
  ["kml", "KML"],
  ["csv", "CSV"],
  ["table", "Table of fixes"],
  ["movebank", "Movebank, for ctmm"],
] as const;
const PICTURES = [
  ["diagram", "Diagram"],
  ["chart", "Chart"],
] as const;

const title = computed(() => store.plot.value.title);

/** The example on the table, until it is edited. */
const example = computed(
  () => (EXAMPLES.get(exampleName.value ?? "")?.plot.entries === store.entries.value && exampleName.value) || "",
);

export function Toolbar() {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const close = (): void => menu.current?.removeAttribute("open");
    addEventListener("click", ({ target }) => (target as Element).closest?.("#more :is(summary, select)") ?? close());
    addEventListener("change", close);
    addEventListener("keydown", ({ key }) => key === "Escape" && close());
  }, []);
  const lesser = (
    <>
      <Button id="redo" disabled={!store.canRedo.value} onClick={store.redo}>
        Redo
      </Button>
      <select
        id="examples"
        aria-label="Examples"
        value={example.value}
        onChange={({ currentTarget: { value } }) => value && openExample(value)}
      >
        <option value="">Examples</option>
        {[...EXAMPLES].map(([name, one]) => (
          <option value={name}>{one.plot.title}</option>
        ))}
      </select>
      <Button id="open" onClick={chooseFiles}>
        Open
      </Button>
      <Button id="share" onClick={attempt(share)}>
        Share
      </Button>
    </>
  );
  return (
    <div class="controls toolbar">
      <input
        id="title"
        aria-label="Title of the plot"
        autocomplete="off"
        value={title.value}
        onInput={({ currentTarget }) => store.edit((plot) => ({ ...plot, title: currentTarget.value }), "title")}
      />
      <Button id="new" onClick={openNew}>
        New plot
      </Button>
      <Button id="undo" disabled={!store.canUndo.value} onClick={store.undo}>
        Undo
      </Button>
      {!isPhone.value && lesser}
      <details class="menu" id="more" ref={menu}>
        <summary>More</summary>
        <div>
          {isPhone.value && lesser}
          <Button id="my-plots" onClick={() => (screen.dialog.value = "shelf")}>
            My plots
          </Button>
          <Button id="save" onClick={attempt(savePlot)}>
            Save plot file
          </Button>
          <Button id="paste" onClick={() => (screen.dialog.value = "paste")}>
            Paste cells
          </Button>
          <Button id="print" onClick={() => print()}>
            Print
          </Button>
          <small>Export the lines, fixes and regions</small>
          {FILES.map(([format, text]) => (
            <Button id={`export-${format}`} onClick={attempt(() => exportAs(format))}>
              {text}
            </Button>
          ))}
          <small>Export a picture</small>
          {PICTURES.flatMap(([plate, text]) =>
            (["svg", "png"] as const).map((format) => (
              <Button id={`export-${plate}-${format}`} onClick={attempt(() => exportPicture(plate, format))}>
                {text} {format.toUpperCase()}
              </Button>
            )),
          )}
        </div>
      </details>
      <input
        type="file"
        id="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void takeAll([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}
