/**
 * The plotter's canvas chart, which can be mounted in any element. Await the `init()` of `littrow` first.
 *
 * @module littrow/chart
 */
export { mount } from "./chart/mount.js";
export { chartSvg } from "./chart/svg.js";
export type * from "./chart/types.js";
export type { Drawing, View } from "./generated/shapes.js";
export { coastFiles } from "./chart/cells.js";
