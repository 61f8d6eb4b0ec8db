// The buttons that begin each kind of entry, and under them the entry that is open.
import { recentMarks } from "../../model/log/edits.js";
import { titleOf } from "../../model/log/words.js";
import { isEvent, type Entry } from "../../model/plot/entry.js";
import { isBegun, isComplete, isSight } from "../../model/plot/rules.js";
import { lazy } from "../../site/lazy.js";
import { skyModule } from "../../solving/whole-library.js";
import { addEntry, addSight, takeAgain } from "../../state/log/actions.js";
import { isEntryOpen } from "../../state/log/groups.js";
import * as store from "../../state/plot/store.js";
import { isPhone } from "../../state/screen.js";
import { Button } from "../../ui/controls.js";
import { Editor } from "../rows/editor.js";
import { EventEditor } from "./event-editor.js";
import { LastRun } from "./present.js";

const Noon = lazy(async () => (await Promise.all([import("../sky/noon.js"), skyModule()]))[0].Noon);
const MarkButton = lazy(async () => (await Promise.all([import("../sky/sight-editor.js"), skyModule()]))[0].MarkButton);

/** The latest entries among which a sight shows that the sextant is in use. */
const RECENT = 40;

const WAYS: Record<string, string> = { range: ", range", vertical: ", vertical angle", from: ", radial" };

function Kinds() {
  const { kind } = store.entry.value;
  const pressed = (own: boolean) => ({ "aria-pressed": isEntryOpen.value && own });
  return (
    <div id="kinds" class="screen" role="group" aria-label="Add to the log">
      {/* A phone's keyboard would hide the chart, where marks can be tapped. */}
      <Button
        id="add-bearing"
        {...pressed(!isEvent(store.entry.value) && kind !== "sextant")}
        onClick={() => addEntry({}, isPhone.value ? undefined : "entry-name")}
      >
        Bearing
      </Button>
      <Button id="sextant" {...pressed(kind === "sextant")} onClick={addSight}>
        Sight
      </Button>
      <Button id="add-leg" {...pressed(kind === "leg")} onClick={() => addEntry({ kind: "leg" }, "entry-course")}>
        Course
      </Button>
      <Button
        id="add-position"
        {...pressed(kind === "position")}
        onClick={() => addEntry({ kind: "position" }, isPhone.value ? undefined : "entry-station")}
      >
        Position
      </Button>
      <Button id="add-log" {...pressed(kind === "log")} onClick={() => addEntry({ kind: "log" }, "entry-distance")}>
        Log
      </Button>
      <Button id="add-current" {...pressed(kind === "current")} onClick={() => addEntry({ kind: "current" }, "entry-set")}>
        Current
      </Button>
    </div>
  );
}

function Again({ marks }: { marks: Entry[] }) {
  if (marks.length === 0) return null;
  return (
    <p id="again" class="controls screen">
      <small>Take again:</small>
      {marks.map((mark) => (
        <Button onClick={() => takeAgain(mark)}>
          {mark.name?.trim() ? titleOf(mark) : mark.station}
          {WAYS[mark.kind ?? ""]}
        </Button>
      ))}
    </p>
  );
}

export function Entering() {
  const [entry, entries, isOpen] = [store.entry.value, store.entries.value, isEntryOpen.value];
  const lastLine = entries.findLast((one) => !isEvent(one) && isComplete(one));
  const isOfMark = !isEvent(entry) && !isSight(entry);
  const offersMarks = !isOpen || (isOfMark && (!isBegun(entry) || isComplete(entry)));
  const marks = recentMarks(entries).filter((mark) => !isOpen || mark !== entry);
  return (
    <div id="entering">
      <Kinds />
      {isOpen && (isEvent(entry) ? <EventEditor entry={entry} /> : <Editor />)}
      {!isOpen && isSight(lastLine) && <MarkButton />}
      {offersMarks && <Again marks={marks} />}
      {entries.slice(-RECENT).some(isSight) && <Noon />}
      <LastRun />
    </div>
  );
}
