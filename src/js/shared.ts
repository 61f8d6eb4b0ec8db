// What `littrow`, `littrow/locate` and `littrow/core` all export.
export { LittrowError, type ErrorDetails } from "./error.js";
export * from "./api/fixing.js";
export { projection } from "./projection.js";
export type * from "./generated/shapes.js";
export type * from "./types/geometry.js";
export type * from "./types/loose.js";
export type * from "./types/projection.js";
