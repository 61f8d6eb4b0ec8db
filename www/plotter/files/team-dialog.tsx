// Adding another's link or plot file to the present plot.
import { useState } from "preact/hooks";
import { counting } from "../../state/notices.js";
import { closeDialog } from "../../state/screen.js";
import { addFrom } from "../../state/plot/team.js";
import { messageOf } from "../../text/sentences.js";
import { Button, Dialog, FileButton } from "../../ui/controls.js";
import { Field } from "../../ui/field.js";

export function TeamDialog() {
  const [[link, setLink], [fault, setFault]] = [useState(""), useState<string>()];
  const add = (text: Promise<string> | string): void =>
    void counting(Promise.resolve(text).then(addFrom)).then(closeDialog, (error) => setFault(messageOf(error)));
  return (
    <Dialog id="team-dialog" label="Add another's plot" onClose={closeDialog}>
      <h2>Add another's plot</h2>
      <p>
        Their bearings join yours, and none is counted twice. If they show a QR code, your camera opens it and the page offers to
        add it.
      </p>
      <Field
        id="team-link"
        label="Link to their plot"
        shape="address"
        value={link}
        fault={fault}
        onText={setLink}
        onEnter={() => add(link)}
      />
      <div class="answers">
        <Button id="team-add" class="primary" onClick={() => add(link)}>
          Add it
        </Button>
        <FileButton id="team-file" onFile={(file) => add(file.text())}>
          Add a plot file
        </FileButton>
        <Button onClick={closeDialog}>Cancel</Button>
      </div>
    </Dialog>
  );
}
