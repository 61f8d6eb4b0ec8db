// A component whose script is fetched when it is first shown, so that the first view does without it.
import type { FunctionComponent } from "preact";
import { notify } from "../../shared/notices.js";
import { messageOf } from "../../text/sentences.js";
import { setScreen } from "../screen.js";

export function lazy<Properties extends object>(
  load: () => Promise<FunctionComponent<Properties>>,
): FunctionComponent<Properties> {
  let Loaded: FunctionComponent<Properties> | undefined;
  let loading: Promise<void> | undefined;
  return (properties) => {
    loading ??= load().then(
      (component) => {
        Loaded = component;
        setScreen();
      },
      (error) => notify("part", `A part of the page could not be fetched (${messageOf(error)}). Reload it with a signal.`),
    );
    return Loaded ? <Loaded {...properties} /> : null;
  };
}
