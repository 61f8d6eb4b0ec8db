// The list of observations.
import { nameOf, withEntry } from "../../model/plot.js";
import { removeRow, selectRow } from "../rows.js";
import { focusOn } from "../screen.js";
import type { Shown } from "../shown.js";
import * as store from "../store.js";
import { describe, standing } from "../words.js";
import { Button } from "./controls.js";

const PAGE = 30;

export function List({ plot, round }: Shown) {
  const { entries, selected } = plot;
  const first = selected - (selected % PAGE);
  const shown = entries.slice(first, first + PAGE);
  const turn = (by: number) => () => store.look({ selected: Math.max(0, Math.min(entries.length - 1, first + by)) });
  const remove = (place: number): void => {
    removeRow(place);
    if (document.activeElement === document.body) focusOn("add");
  };
  return (
    <>
      <h2>Observations</h2>
      <ol id="entries">
        {shown.map((entry, slot) => {
          const [place, name, note] = [first + slot, nameOf(plot, first + slot), standing(plot, round, first + slot)];
          return (
            <li class={`row line-${place % 6}`}>
              <input
                type="checkbox"
                aria-label={`Use ${name}`}
                checked={!entry.off}
                onChange={() => store.edit(withEntry(plot, place, { off: !entry.off }))}
              />
              <Button class="entry" aria-current={place === selected} onClick={() => selectRow(place)}>
                <b>{name}</b> <span>{describe(entry, plot)}</span>{" "}
                <small class={/^(has|left)/.test(note) ? "error" : ""}>{note}</small>
              </Button>
              <Button class="remove" aria-label={`Delete ${name}`} onClick={() => remove(place)}>
                ×
              </Button>
            </li>
          );
        })}
      </ol>
      {entries.length > PAGE && (
        <div class="controls" id="pages">
          <Button onClick={turn(-PAGE)}>Previous</Button>
          <span id="page-range">{`${first + 1} to ${first + shown.length} of ${entries.length.toLocaleString("en")}`}</span>
          <Button onClick={turn(PAGE)}>Next</Button>
        </div>
      )}
    </>
  );
}
