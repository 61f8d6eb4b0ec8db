// The list of observations.
import { nameOf } from "../../model/plot/plot.js";
import { describe, standing } from "../../model/fixes/words.js";
import { plottedGroup } from "../../state/fixes/groups.js";
import { removeRow, selectRow, switchRow } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { Button, Pager } from "../../ui/controls.js";
import { IconButton } from "../../ui/icons.js";

const PAGE = 30;

export function List() {
  const plot = store.plot.value;
  const { entries, selected } = plot;
  // A long list begins at the selected row's fix, if that is short enough to show whole.
  const { places: own = [] } = plottedGroup.value ?? {};
  const isWhole = entries.length > PAGE && own.includes(selected) && (own.at(-1) ?? 0) - (own[0] ?? 0) < PAGE;
  const first = isWhole ? (own[0] ?? 0) : selected - (selected % PAGE);
  const shown = entries.slice(first, first + PAGE);
  const remove = (place: number): void => {
    removeRow(place);
    // The list's buttons are used again for the rows that move up, so only the last one's goes.
    if (place === entries.length - 1) focusOn("add");
  };
  return (
    <>
      <h2>Observations</h2>
      <ol id="entries">
        {shown.map((entry, slot) => {
          const [place, name, note] = [first + slot, nameOf(entry, first + slot), standing(plot, round.value, first + slot)];
          return (
            <li class={`row line-${place % 6}`}>
              <input
                type="checkbox"
                aria-label={`Use ${name}`}
                checked={!entry.off}
                onChange={() => switchRow(place, !entry.off)}
              />
              <Button class="entry" aria-current={place === selected} onClick={() => selectRow(place)}>
                <b>{name}</b> <span>{describe(entry, plot.settings)}</span>{" "}
                <small class={/^(has|left)/.test(note) ? "error" : ""}>{note}</small>
              </Button>
              <IconButton icon="close" label={`Delete ${name}`} onClick={() => remove(place)} />
            </li>
          );
        })}
      </ol>
      <Pager
        id="page-range"
        first={first}
        size={PAGE}
        count={entries.length}
        onTurn={(place) => store.look({ selected: Math.max(0, place) })}
      />
    </>
  );
}
