// A box to paste a sheet into, since a phone can paste only into a field.
import { useState } from "preact/hooks";
import { takePasted } from "../import/sources.js";
import { setScreen } from "../screen.js";
import { Button, Dialog } from "./controls.js";

export function PasteDialog() {
  const [text, setText] = useState("");
  const close = (): void => setScreen({ dialog: undefined });
  const read = (): void => {
    close();
    if (text.trim()) takePasted(text);
  };
  return (
    <Dialog id="paste-dialog" label="Paste cells" onClose={close}>
      <div class="field">
        <label for="paste-text">Paste cells from a spreadsheet, with their headings</label>
        <textarea
          id="paste-text"
          spellcheck={false}
          rows={8}
          placeholder="animal, latitude, longitude, bearing"
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </div>
      <div class="answers">
        <Button id="paste-read" onClick={read}>
          Read them
        </Button>
        <Button onClick={close}>Cancel</Button>
      </div>
    </Dialog>
  );
}
