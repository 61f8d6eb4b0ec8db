// Which of the drive's bearings count, and what the feed has dropped.
import { useState } from "preact/hooks";
import type { Filters } from "../model/drive.js";
import { change, type Session } from "./session.js";

const DAY = 86_400_000;
const LIMITS = [
  ["confidence", "Least confidence"],
  ["power", "Least power (dB)"],
  ["minutes", "Only the last minutes"],
] as const;

const clock = (time: number): string => new Date(time || 0).toISOString().slice(11, 19);

export function Filtering({ drive, filters }: Session) {
  const [ends, setEnds] = useState(["", ""]);
  const [first, last] = [drive.bearings[0]?.time, drive.bearings.at(-1)?.time];
  if (first === undefined || last === undefined) return null;
  const set = (changes: Partial<Filters>): void => change({ filters: { ...filters, ...changes }, paused: false });
  // A time of day means the one that is nearest to the drive, which may pass midnight.
  const [from = NaN, to = NaN] = ends.map((text) => {
    const time = Date.parse(`1970-01-01T${text}Z`);
    return time + DAY * Math.round(((first + last) / 2 - time) / DAY);
  });
  return (
    <>
      <h2>What counts</h2>
      <div class="fields">
        {LIMITS.map(([name, label]) => (
          <div class="field">
            <label>
              {label}
              <input
                id={name}
                type="number"
                step="any"
                defaultValue={filters[name]}
                onInput={({ currentTarget: { value } }) => set({ [name]: value ? Number(value) : undefined })}
              />
            </label>
          </div>
        ))}
        <div class="field">
          <label hidden={drive.frequencies.size === 0}>
            Frequency
            <select id="frequency" onChange={({ currentTarget }) => set({ frequency: currentTarget.value })}>
              {[...drive.frequencies].map((frequency) => (
                <option>{frequency}</option>
              ))}
            </select>
          </label>
        </div>
        {["Leave out from (UTC)", "To"].map((label, end) => (
          <div class="field">
            <label>
              {label}
              <input
                id={`stretch-${end}`}
                type="time"
                step={1}
                onInput={({ currentTarget }) => setEnds(ends.with(end, currentTarget.value))}
              />
            </label>
          </div>
        ))}
      </div>
      <p class="controls">
        <button
          type="button"
          id="leave-out"
          disabled={!(from <= to)}
          onClick={() => set({ stretches: [...filters.stretches, [from, to]] })}
        >
          Leave it out
        </button>
        <small>
          The drive runs from {clock(first)} to {clock(last)}.
        </small>
        {filters.stretches.map((stretch) => (
          <button type="button" onClick={() => set({ stretches: filters.stretches.filter((other) => other !== stretch) })}>
            Put back {stretch.map(clock).join(" to ")}
          </button>
        ))}
      </p>
      <ul id="dropped">
        <li>
          The accuracy is taken from the bearings themselves, so an error that they all share, as of the aerial's alignment, is
          not allowed for.
        </li>
        {drive.warnings.map(({ message }) => (
          <li>{message}</li>
        ))}
      </ul>
    </>
  );
}
