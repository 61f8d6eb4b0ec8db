// The switch between the diagram on which a bearing is a straight line and the one on which it is a circle.
import { useSignal } from "@preact/signals";
import type { DiagramName } from "../../model/chart/diagrams.js";
import { drawn } from "../../state/chart/panes.js";
import { round } from "../../state/fixes/solved.js";
import { counting } from "../../state/notices.js";
import { editView } from "../../state/plot/rows.js";
import * as store from "../../state/plot/store.js";
import { Button } from "../../ui/controls.js";

export function FigureSwitch() {
  const coming = useSignal<DiagramName | undefined>(undefined);
  const { observations, places } = round.value;
  const observation = observations[places.indexOf(store.selected.value)];
  if (observation?.kind !== "to") return null;
  const shown = coming.value ?? drawn.value?.diagram;
  const isCircle = shown === "medium" || shown === "polar" || shown === "exponent2";
  const show = async (diagram: DiagramName): Promise<void> => {
    const opening = store.opening.value;
    coming.value = diagram;
    // The diagram changes even if the animation cannot be fetched.
    await import("./bending.js").then(({ bend }) => bend(diagram, observation.station)).catch(() => undefined);
    if (coming.value !== diagram) return;
    if (opening === store.opening.value) editView({ diagram });
    coming.value = undefined;
  };
  const choice = (id: string, text: string, diagram: DiagramName, isShown: boolean) => (
    <Button id={id} class="bare" aria-pressed={isShown} onClick={() => isShown || void counting(show(diagram))}>
      {text}
    </Button>
  );
  return (
    <div class="on-view figures" role="group" aria-label="Draw the bearing as">
      {choice("show-line", "Line", "littrow", shown === "littrow")}
      {choice("show-circle", "Circle", "medium", isCircle)}
    </div>
  );
}
