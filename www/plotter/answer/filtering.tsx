// The choice of animals and days, which the map, the table and the exports follow. It is also the key to the colours.
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { dayOf, isFiltering } from "../../model/season/season.js";
import { filter, groups, inks, setFilter } from "../../state/fixes/groups.js";
import { Button } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

/** The most subjects that are offered. More than these are labels, and not animals. */
const MOST_SUBJECTS = 120;

const days = computed(() => [...new Set([...groups.value.values()].flatMap((group) => dayOf(group) ?? []))].sort());

function Subjects() {
  const { subjects } = filter.value;
  if (inks.value.size < 2 || inks.value.size > MOST_SUBJECTS) return null;
  const toggle = (subject: string): void =>
    setFilter({ subjects: subjects.includes(subject) ? subjects.filter((one) => one !== subject) : [...subjects, subject] });
  return (
    <div id="subjects" class="controls" role="group" aria-label="Show only">
      {[...inks.value].map(([subject, ink]) => (
        <Button aria-pressed={subjects.includes(subject)} onClick={() => toggle(subject)}>
          <i class="swatch" style={{ background: ink }} />
          {subject}
        </Button>
      ))}
    </div>
  );
}

export function Filtering({ children }: { children: ComponentChildren }) {
  const { from, to } = filter.value;
  return (
    <div id="filter" class="screen">
      <Subjects />
      <div class="controls">
        {days.value.length > 1 && (
          <>
            <Field
              id="filter-from"
              label="From"
              shape="date"
              value={from ?? days.value[0]}
              onText={(from) => setFilter({ from })}
            />
            <Field
              id="filter-to"
              label="To"
              shape="date"
              fault={from && to && from > to ? "it is before the first day" : undefined}
              value={to ?? days.value.at(-1)}
              onText={(to) => setFilter({ to })}
            />
          </>
        )}
        {children}
        {isFiltering(filter.value) && (
          <Button id="show-all" onClick={() => setFilter({ subjects: [], from: undefined, to: undefined })}>
            Show all
          </Button>
        )}
      </div>
    </div>
  );
}
