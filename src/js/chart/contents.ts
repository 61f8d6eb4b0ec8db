// Fills in the defaults of a chart's contents.
import { recommendDiagram } from "../api/constructions.js";
import { LittrowError } from "../error.js";
import { fix } from "../api/fixing.js";
import type { ChartContents } from "./types.js";
import type { ChartSpec, Fix, Observation } from "../generated/shapes.js";
import type { ProjectionLike } from "../types/loose.js";

export type Settled = ChartContents & Pick<ChartSpec, "projection" | "fix" | "selected">;

function fixOf({ observations = [], fixOptions }: ChartContents): Fix | null {
  try {
    return fix(observations, fixOptions);
  } catch (error) {
    // Lines that give no fix are still worth drawing, and bad input is refused by the drawing itself.
    if (error instanceof LittrowError) return null;
    throw error;
  }
}

function diagramFor(observation: Observation | undefined, found: Pick<Fix, "position"> | null): ProjectionLike {
  if (!observation) return "littrow";
  if (observation.kind === "angle") return { kind: "exponent2", through: [observation.left, observation.right] };
  if (observation.kind === "altitude")
    return { kind: "stereographic", lon0: observation.station[0], lat0: observation.station[1], earth: "sphere" };
  if (observation.kind === "from") return { kind: "gnomonic", lon0: observation.station[0], lat0: observation.station[1] };
  return recommendDiagram(observation.station, found ? [found.position] : []).spec;
}

export function settled<Given extends ChartContents>(contents: Given): Given & Settled {
  const found = contents.fix === undefined ? fixOf(contents) : contents.fix;
  const selected = contents.selected === undefined ? 0 : contents.selected;
  const chosen = {
    fix: found ?? undefined,
    selected: selected ?? undefined,
    projection: contents.projection ?? diagramFor(contents.observations?.[selected ?? 0], found),
  };
  return Object.assign({ ...contents }, chosen);
}
