// The plot's title. It is a box of lines, so that a long one wraps and is not cut.
import { computed } from "@preact/signals";
import * as store from "../state/plot/store.js";

const title = computed(() => store.plot.value.title);

export function Title() {
  return (
    <div class="title" data-text={title.value}>
      <textarea
        id="title"
        aria-label="Title of the plot"
        rows={1}
        spellcheck={false}
        value={title.value}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        onInput={({ currentTarget: { value } }) =>
          store.edit((plot) => ({ ...plot, title: value.replaceAll("\n", " ") }), "title")
        }
      />
    </div>
  );
}
