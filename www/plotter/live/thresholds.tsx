// Which of the drive's bearings count.
import { useLayoutEffect, useState } from "preact/hooks";
import type { Filters } from "../../model/hunt/drive.js";
import { changeLive, live } from "../../state/live/session.js";
import { parseNumber } from "../../text/numbers.js";
import { Button } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

const DAY = 86_400_000;
const LIMITS = [
  ["confidence", "Least confidence"],
  ["power", "Least power (dB)"],
  ["minutes", "Only the last minutes"],
] as const;

const clock = (time: number): string => new Date(time || 0).toISOString().slice(11, 19);

function limit(text = ""): number | undefined {
  try {
    return parseNumber(text);
  } catch {
    return undefined;
  }
}

export function Thresholds() {
  const { drive, filters } = live.value;
  const [ends, setEnds] = useState(["", ""]);
  const [typed, setTyped] = useState<Record<string, string>>({});
  useLayoutEffect(() => setTyped({}), [drive]);
  const [first, last] = [drive.bearings[0]?.time, drive.bearings.at(-1)?.time];
  if (first === undefined || last === undefined) return null;
  const set = (changes: Partial<Filters>): void => changeLive({ filters: { ...filters, ...changes }, paused: false });
  const setLimit = (name: string, text: string): void => {
    setTyped({ ...typed, [name]: text });
    set({ [name]: limit(text) });
  };
  // A time of day means the one that is nearest to the drive, which may pass midnight.
  const [from = NaN, to = NaN] = ends.map((text) => {
    const time = Date.parse(`1970-01-01T${text}Z`);
    return time + DAY * Math.round(((first + last) / 2 - time) / DAY);
  });
  return (
    <>
      <div class="fields">
        {LIMITS.map(([name, label]) => (
          <Field
            id={name}
            label={label}
            value={typed[name]}
            fault={limit(typed[name]) === undefined && typed[name]?.trim() ? "write a number" : undefined}
            onText={(text) => setLimit(name, text)}
          />
        ))}
        {drive.frequencies.size > 0 && (
          <Field
            id="frequency"
            label="Frequency"
            choices={[...drive.frequencies].map((one) => [one, one])}
            value={filters.frequency ?? [...drive.frequencies][0]}
            onText={(frequency) => set({ frequency })}
          />
        )}
        {["Leave out from (UTC)", "To"].map((label, end) => (
          <Field
            id={`stretch-${end}`}
            label={label}
            shape="time"
            value={ends[end]}
            onText={(text) => setEnds(ends.with(end, text))}
          />
        ))}
      </div>
      <p class="controls">
        <Button id="leave-out" disabled={!(from <= to)} onClick={() => set({ stretches: [...filters.stretches, [from, to]] })}>
          Leave it out
        </Button>
        <small>
          The drive runs from {clock(first)} to {clock(last)}.
        </small>
        {filters.stretches.map((stretch) => (
          <Button onClick={() => set({ stretches: filters.stretches.filter((other) => other !== stretch) })}>
            Put back {stretch.map(clock).join(" to ")}
          </Button>
        ))}
      </p>
    </>
  );
}
