// All that is done to the plot as a whole. It stands in the page's header.
import { computed } from "@preact/signals";
import { OUTPUT_FORMATS, type OutputFormat } from "littrow";
import type { ComponentProps } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { EXAMPLES } from "../model/plot/examples.js";
import { isLive } from "../state/hunt/car.js";
import { attempt, exportAs, savePlot, share } from "../state/plot/exporting.js";
import { exampleName, openExample, openNew } from "../state/plot/opening.js";
import { isPhone, screen } from "../state/screen.js";
import * as store from "../state/plot/store.js";
import { Button, Chooser } from "../ui/controls.js";
import { Icon, type IconName } from "../ui/icons.js";
import { chooseFiles, takeAll } from "./files/sources.js";
import { exportPicture } from "./panes/charts.js";

const PICTURES = [
  ["diagram", "Diagram"],
  ["chart", "Chart"],
] as const;

/** The name of the open example, until it is edited. */
const example = computed(
  () => (EXAMPLES.get(exampleName.value ?? "")?.plot.entries === store.entries.value && exampleName.value) || "",
);

const openDialog = (name: typeof screen.dialog.value) => () => (screen.dialog.value = name);

function Tool({ icon, children, ...rest }: { icon: IconName } & ComponentProps<"button">) {
  return (
    <Button class="bare" {...rest}>
      <Icon name={icon} />
      <span>{children}</span>
    </Button>
  );
}

function Lesser() {
  const examples = [...EXAMPLES].map(([name, { plot }]) => [name, plot.title] as const);
  return (
    <>
      <Tool id="redo" icon="redo" disabled={!store.canRedo.value} onClick={store.redo}>
        Redo
      </Tool>
      <Tool id="open" icon="open" onClick={chooseFiles}>
        Open
      </Tool>
      <Tool id="share" icon="share" onClick={attempt(share)}>
        Share
      </Tool>
      <Chooser
        id="examples"
        label="Examples"
        words="Examples"
        value={example.value}
        choices={[["", "Examples"], ...examples]}
        onChoose={(name) => name && openExample(name)}
      />
    </>
  );
}

/** A phone's header has no room for the links to the other pages, so they are copied here. */
function Pages() {
  const links = [...document.querySelectorAll<HTMLAnchorElement>("header nav a")];
  return (
    <p class="pages">
      {links.map(({ href, text }) => (
        <a href={href}>{text}</a>
      ))}
    </p>
  );
}

function Menu() {
  return (
    <div>
      {isPhone.value && (
        <>
          <Pages />
          <Lesser />
        </>
      )}
      <Button id="my-plots" onClick={openDialog("plots")}>
        My plots
      </Button>
      <Button id={isLive.value ? "save-plot" : "save"} onClick={attempt(savePlot)}>
        Save plot file
      </Button>
      <Button id="paste" onClick={openDialog("paste")}>
        Paste cells
      </Button>
      <Button id="print" onClick={() => print()}>
        Print
      </Button>
      <small>With a team</small>
      <Button id="show-code" onClick={openDialog("code")}>
        Show a QR code
      </Button>
      <Button id="add-plot" disabled={isLive.value} onClick={openDialog("team")}>
        Add another's plot
      </Button>
      <small>Export the lines, fixes and regions</small>
      {Object.entries(OUTPUT_FORMATS).map(([format, { title }]) => (
        <Button id={`export-${format}`} onClick={attempt(() => exportAs(format as OutputFormat))}>
          {title}
        </Button>
      ))}
      <small>Export a picture</small>
      {PICTURES.flatMap(([pane, text]) =>
        (["svg", "png"] as const).map((format) => (
          <Button id={`export-${pane}-${format}`} onClick={attempt(() => exportPicture(pane, format))}>
            {text} {format.toUpperCase()}
          </Button>
        )),
      )}
    </div>
  );
}

export function Toolbar() {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const close = (): void => menu.current?.removeAttribute("open");
    addEventListener("click", ({ target }) => (target as Element).closest?.("#more :is(summary, select)") ?? close());
    addEventListener("change", close);
    addEventListener("keydown", ({ key }) => key === "Escape" && close());
  }, []);
  return (
    <>
      <Tool id="new" icon="new" onClick={openNew}>
        New plot
      </Tool>
      <Tool id="undo" icon="undo" disabled={!store.canUndo.value} onClick={store.undo}>
        Undo
      </Tool>
      {!isPhone.value && <Lesser />}
      <details class="menu" id="more" ref={menu}>
        <summary>
          <Icon name="more" />
          <span>More</span>
        </summary>
        <Menu />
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
    </>
  );
}
