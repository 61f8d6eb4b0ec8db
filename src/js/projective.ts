// De Vanssay, "Change of projection by projective transformation". Every matrix maps the old plane to the new.
import { call } from "./engine.js";
import type { Circle, Conic, Matrix, MatrixLike, XY } from "./types/geometry.js";

/** A thing of the old plane, with its image in the new. */
export interface Kept<T> {
  base: T;
  image: T;
}

/** The transformation that does `first` and then `second`. */
export function composeMatrices(first: MatrixLike, second: MatrixLike): Matrix {
  return call("composeMatrices", first, second);
}

/** The transformation that undoes this one. */
export function invertMatrix(matrix: MatrixLike): Matrix {
  return call("invertMatrix", matrix);
}

/** The image of a point, or null at infinity. */
export function transformPoint(matrix: MatrixLike, point: XY): XY | null {
  return call("transformPoint", matrix, point);
}

/** The one point about which angles are kept; null for an affine matrix, which keeps them everywhere or nowhere. */
export function conformalPoint(matrix: MatrixLike): Kept<XY> | null {
  return call("conformalPoint", matrix);
}

/** The circles of this radius that stay circles. The second is mirrored. */
export function circlesKept(matrix: MatrixLike, radius: number): Kept<Circle>[] {
  return call("circlesKept", matrix, radius);
}

/** The matrix, changed so that this point of the old plane stays conformal. */
export function keepConformal(matrix: MatrixLike, point: XY): Matrix {
  return call("keepConformal", matrix, point);
}

/** The matrix, changed so that this circle of the old plane stays a circle. */
export function keepCircle(matrix: MatrixLike, circle: Circle): Matrix {
  return call("keepCircle", matrix, circle);
}

/** The conic that a circle becomes. */
export function circleImage(matrix: MatrixLike, circle: Circle): Conic {
  return call("circleImage", matrix, circle);
}
