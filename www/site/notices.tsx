// The notices, and any question that is being put.
import { useLayoutEffect, useRef } from "preact/hooks";
import { asking, dismiss, notices, type Asking, type Notice } from "../state/notices.js";
import { Button, DetailList, Dialog } from "../ui/controls.js";
import { IconButton } from "../ui/icons.js";

function Link({ link }: { link: string }) {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.select(), [link]);
  return <input id="link" readOnly value={link} aria-label="Link to this plot" ref={field} />;
}

function Shown({ topic, text, details, progress, link, action }: Notice) {
  return (
    <div class="notice" id={`notice-${topic}`}>
      <div>
        <p>{text}</p>
        {progress && <progress aria-label="Progress" value={progress.value} />}
        {link && <Link link={link} />}
        {details && <DetailList {...details} />}
        {action && <Button onClick={action.run}>{action.text}</Button>}
      </div>
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
    </div>
  );
}

function Question({ text, yes, answer }: Asking) {
  return (
    <Dialog id="question" label={text} onClose={() => answer(false)}>
      <p>{text}</p>
      <div class="answers">
        <Button onClick={() => answer(true)}>{yes}</Button>
        <Button autofocus onClick={() => answer(false)}>
          Cancel
        </Button>
      </div>
    </Dialog>
  );
}

export function Notices() {
  return (
    <>
      {notices.value.map((notice) => (
        <Shown key={notice.topic} {...notice} />
      ))}
      {asking.value && <Question {...asking.value} />}
    </>
  );
}
