// De Vanssay, "Change of projection by projective transformation". Every matrix maps the old plane to the new.
import { call } from "../engine.js";
import type { Circle, Conic, XY } from "../generated/shapes.js";
import type { Matrix } from "../types/geometry.js";
import type { MatrixLike } from "../types/loose.js";

/** A point or circle of the old plane, with its image in the new plane. */
export interface Kept<T> {
  base: T;
  image: T;
}

/** Returns the transformation that applies `first` and then `second`. */
export function composeMatrices(first: MatrixLike, second: MatrixLike): Matrix {
  return call("compose_matrices", first, second);
}

/** Returns the inverse of a transformation. */
export function invertMatrix(matrix: MatrixLike): Matrix {
  return call("invert_matrix", matrix);
}

/** Returns the image of a point, or null if the image is at infinity. */
export function transformPoint(matrix: MatrixLike, point: XY): XY | null {
  return call("transform_point", matrix, point);
}

/**
 * Returns the one point at which a transformation preserves angles. The result is null for an affine matrix, which preserves
 * them everywhere or nowhere.
 */
export function conformalPoint(matrix: MatrixLike): Kept<XY> | null {
  return call("conformal_point", matrix);
}

/** Returns the circles of the given radius whose images are also circles. The second is mirrored. */
export function circlesKept(matrix: MatrixLike, radius: number): Kept<Circle>[] {
  return call("circles_kept", matrix, radius);
}

/** Returns the matrix, adjusted to be conformal at the given point of the old plane. */
export function keepConformal(matrix: MatrixLike, point: XY): Matrix {
  return call("keep_conformal", matrix, point);
}

/** Returns the matrix, adjusted so that the given circle of the old plane stays a circle. */
export function keepCircle(matrix: MatrixLike, circle: Circle): Matrix {
  return call("keep_circle", matrix, circle);
}

/** Returns the conic that a transformation makes of a circle. */
export function circleImage(matrix: MatrixLike, circle: Circle): Conic {
  return call("circle_image", matrix, circle);
}
