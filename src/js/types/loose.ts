// Input types that exist only in JavaScript. They are passed to WebAssembly as simpler types.
import type { ProjectionSpec } from "../generated/shapes.js";
import type { Projection } from "./projection.js";

/** An ISO 8601 time (UTC unless it has an offset), a time of day such as `09:30`, a date, or milliseconds since 1970. */
export type Time = string | number | Date;

/** A matrix as three rows of three, or as its nine numbers row by row. */
export type MatrixLike = readonly (readonly number[])[] | readonly number[];

/** A projection, its spec, a PROJ string, or the name of a kind or a preset. */
export type ProjectionLike = Projection | ProjectionSpec | string;
