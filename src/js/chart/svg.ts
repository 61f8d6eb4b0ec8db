import { call } from "../engine.js";
import { Coast, loadCoast } from "./coast.js";
import { settled } from "./contents.js";
import type { ChartContents } from "./types.js";
import type { View } from "../generated/shapes.js";

/** Returns a chart as an SVG document. No browser is needed. */
export async function chartSvg(contents: ChartContents & { width: number; height: number; view?: View }): Promise<string> {
  const { coast = true, ...spec } = settled({ ...contents });
  if (coast) await loadCoast();
  return call("chart_svg", spec, coast ? Coast.usual : Coast.none);
}
