// The question of the time zone, for rows whose table was closed before it was answered.
import { useState } from "preact/hooks";
import { usualZones } from "../../model/import/zones.js";
import { answerZone, askZone, leaveZone } from "../../state/import/zone.js";
import { counting } from "../../state/notices.js";
import * as store from "../../state/plot/store.js";
import { messageOf, refusedOf, sentence } from "../../text/sentences.js";
import { Button, Dialog } from "../../ui/controls.js";

export const ZoneReminder = () => (
  <p id="zone-reminder" class="screen">
    The table did not say its time zone, so its times are taken as UTC.{" "}
    <Button id="give-zone" onClick={() => askZone()}>
      Give the zone
    </Button>
  </p>
);

export function ZoneDialog() {
  const [typed, setTyped] = useState("");
  const [fault, setFault] = useState("");
  const answer = (zone: string): void =>
    void counting(answerZone(zone)).catch((error) =>
      setFault(sentence(`the zone ${refusedOf(error).detail ?? `could not be used: ${messageOf(error)}`}`)),
    );
  const example = store.entries.value.find(({ zone }) => zone)?.time;
  return (
    <Dialog id="zone-dialog" label="Time zone" onClose={leaveZone}>
      <p>Which zone are the table's times in, such as {example}? They will be changed to UTC, which is what exports hold.</p>
      <div class="answers">
        {Object.entries(usualZones()).map(([zone, title]) => (
          <Button onClick={() => answer(zone)}>{title}</Button>
        ))}
      </div>
      <form
        class="field"
        onSubmit={(event) => {
          event.preventDefault();
          if (typed.trim()) answer(typed.trim());
        }}
      >
        <label for="zone-name">Another zone</label>
        <input
          id="zone-name"
          placeholder="America/Denver or -06:00"
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        <p class="error" role="alert">
          {fault}
        </p>
      </form>
      <div class="answers">
        <Button id="zone-use" disabled={!typed.trim()} onClick={() => answer(typed.trim())}>
          Use this zone
        </Button>
        <Button onClick={leaveZone}>Cancel</Button>
      </div>
    </Dialog>
  );
}
