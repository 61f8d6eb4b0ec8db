// A box to paste a sheet into, since a phone can paste only into a field.
import { useState } from "preact/hooks";
import { closeDialog } from "../../state/screen.js";
import { Button, Dialog } from "../../ui/controls.js";
import { takePasted } from "./sources.js";

export function PasteDialog() {
  const [text, setText] = useState("");
  const read = (): void => {
    closeDialog();
    if (text.trim()) takePasted(text);
  };
  return (
    <Dialog id="paste-dialog" label="Paste cells" onClose={closeDialog}>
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
        <Button onClick={closeDialog}>Cancel</Button>
      </div>
    </Dialog>
  );
}
