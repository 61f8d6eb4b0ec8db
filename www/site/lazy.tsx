// A component whose script is fetched when it is first shown, so that the first view does without it.
import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { counting, notify } from "../state/notices.js";
import { messageOf } from "../text/sentences.js";

export function lazy<Properties extends object>(
  load: () => Promise<FunctionComponent<Properties>>,
): FunctionComponent<Properties> {
  const loaded = signal<FunctionComponent<Properties> | undefined>(undefined);
  let loading: Promise<unknown> | undefined;
  return (properties) => {
    useLayoutEffect(() => {
      loading ??= counting(load().then((component) => (loaded.value = component))).catch((error) =>
        notify("part", `A part of the page could not be fetched (${messageOf(error)}). Reload it with a signal.`),
      );
    }, []);
    return loaded.value ? <loaded.value {...properties} /> : null;
  };
}
