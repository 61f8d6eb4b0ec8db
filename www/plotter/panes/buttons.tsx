// The buttons that lie on a pane.
import type { ComponentChildren } from "preact";
import { mapChoice, showMap } from "../../state/chart/map.js";
import { screen } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import { Button } from "../../ui/controls.js";
import { IconButton } from "../../ui/icons.js";
import { zoomTo } from "./charts.js";

interface Zooming {
  name: string;
  onZoom(factor: number): void;
  onFit(): void;
  children?: ComponentChildren;
}

export function ZoomButtons({ name, onZoom, onFit, children }: Zooming) {
  return (
    <div class="on-view zooming">
      <IconButton id={`${name}-in`} icon="plus" label={`Zoom the ${name} in`} onClick={() => onZoom(2)} />
      <IconButton id={`${name}-out`} icon="minus" label={`Zoom the ${name} out`} onClick={() => onZoom(0.5)} />
      <IconButton id={`${name}-fit`} icon="fit" label={`Fit the ${name} to the plot`} onClick={onFit} />
      {children}
    </div>
  );
}

export function ToFixButton() {
  const { fix } = round.value;
  return (
    <IconButton
      id="zoom-fix"
      icon="fix"
      label="Zoom to the fix"
      disabled={!fix}
      onClick={() => fix && zoomTo(fix.position, fix.reach)}
    />
  );
}

/** The choice of what the first pane shows. With `alone` the diagram is among them. */
export function Switcher({ alone }: { alone: boolean }) {
  const isDiagram = alone && screen.pane.value === "diagram";
  const show = (isMap: boolean) => (): void => {
    screen.pane.value = "chart";
    if (isMap && !mapChoice.value) screen.dialog.value = "map";
    else if (isMap !== screen.map.value) showMap(isMap);
  };
  const choice = (id: string, text: string, isShown: boolean, onClick: () => void) => (
    <Button id={id} class="bare" aria-pressed={isShown} onClick={onClick}>
      {text}
    </Button>
  );
  return (
    <div class="on-view switcher" role="group" aria-label="View">
      {choice("show-chart", "Chart", !isDiagram && !screen.map.value, show(false))}
      {choice("show-map", "Map", !isDiagram && screen.map.value, show(true))}
      {alone && choice("show-diagram", "Diagram", isDiagram, () => (screen.pane.value = "diagram"))}
    </div>
  );
}
