import { call } from "../engine.js";
import { Coast, loadCoast } from "./coast.js";
import { settled } from "./contents.js";
import type { ChartContents, View } from "./types.js";

/** A chart as an SVG document, with no browser needed. */
export async function chartSvg(contents: ChartContents & { width: number; height: number; view?: View }): Promise<string> {
  const { coast = true, ...spec } = settled({ ...contents });
  if (coast) await loadCoast();
  return call("chartSvg", spec, coast ? Coast.usual : Coast.none);
}
