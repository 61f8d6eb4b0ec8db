// De Vanssay, "Change of projection by projective transformation". Every matrix maps the old plane to the new.
import { call } from "../engine.js";
import type { Circle, Conic, XY } from "../generated/shapes.js";
import type { Matrix } from "../types/geometry.js";
import type { MatrixLike } from "../types/loose.js";

/** A thing of the old plane, with its image in the new. */
export interface Kept<T> {
  base: T;
  image: T;
}

/** The transformation that does `first` and then `second`. */
export function composeMatrices(first: MatrixLike, second: MatrixLike): Matrix {
  return call("compose_matrices", first, second);
}

/** The transformation that undoes this one. */
export function invertMatrix(matrix: MatrixLike): Matrix {
  return call("invert_matrix", matrix);
}

/** The image of a point, or null at infinity. */
export function transformPoint(matrix: MatrixLike, point: XY): XY | null {
  return call("transform_point", matrix, point);
}

/** The one point about which angles are kept; null for an affine matrix, which keeps them everywhere or nowhere. */
export function conformalPoint(matrix: MatrixLike): Kept<XY> | null {
  return call("conformal_point", matrix);
}

/** The circles of this radius that stay circles. The second is mirrored. */
export function circlesKept(matrix: MatrixLike, radius: number): Kept<Circle>[] {
  return call("circles_kept", matrix, radius);
}

/** The matrix, changed so that this point of the old plane stays conformal. */
export function keepConformal(matrix: MatrixLike, point: XY): Matrix {
  return call("keep_conformal", matrix, point);
}

/** The matrix, changed so that this circle of the old plane stays a circle. */
export function keepCircle(matrix: MatrixLike, circle: Circle): Matrix {
  return call("keep_circle", matrix, circle);
}

/** The conic that a circle becomes. */
export function circleImage(matrix: MatrixLike, circle: Circle): Conic {
  return call("circle_image", matrix, circle);
}
