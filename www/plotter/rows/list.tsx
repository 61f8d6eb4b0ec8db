// The list of observations.
import { computed } from "@preact/signals";
import { groupOf } from "../../model/plot/rules.js";
import { nameOf } from "../../model/plot/plot.js";
import { describe, standing } from "../../model/fixes/words.js";
import { groups, plottedGroup, shownGroups } from "../../state/fixes/groups.js";
import { removeRow, selectRow, switchRow } from "../../state/plot/rows.js";
import { focusOn } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import * as store from "../../state/plot/store.js";
import { Button, Pager } from "../../ui/controls.js";
import { IconButton } from "../../ui/icons.js";

const PAGE = 30;

/** The places of the rows that the filter does not hide. */
const listed = computed(() => {
  const shown = new Set(shownGroups.value.map(({ name }) => name));
  const isHidden = (name: string): boolean => groups.value.has(name) && !shown.has(name);
  return store.entries.value.flatMap((entry, place) => (isHidden(groupOf(entry)) ? [] : place));
});

export function List() {
  const plot = store.plot.value;
  const { entries, selected } = plot;
  const places = listed.value;
  // A long list begins at the selected row's fix, if that is short enough to show whole.
  const { places: own = [] } = plottedGroup.value ?? {};
  const [start = 0, end = 0, at = 0] = [own[0], own.at(-1), selected].map((place) => Math.max(0, places.indexOf(place ?? 0)));
  const isWhole = places.length > PAGE && own.includes(selected) && end - start < PAGE;
  const first = isWhole ? start : at - (at % PAGE);
  const shown = places.slice(first, first + PAGE);
  const remove = (place: number): void => {
    removeRow(place);
    // The list's buttons are used again for the rows that move up, so only the last one's goes.
    if (place === entries.length - 1) focusOn("add");
  };
  return (
    <>
      <h2>Observations</h2>
      <ol id="entries">
        {shown.map((place) => {
          const entry = entries[place] ?? {};
          const [name, note] = [nameOf(entry, place), standing(plot, round.value, place)];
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
        count={places.length}
        onTurn={(count) => store.look({ selected: places[Math.max(0, count)] ?? selected })}
      />
    </>
  );
}
