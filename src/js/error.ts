import type { Refusal } from "./generated/shapes.js";

/** The data of an error, beside its code and its message. */
export type ErrorDetails = Pick<Refusal, "path" | "detail" | "reason">;

/** What every function throws when it refuses its input. The message is for people; a program should read the rest. */
export class LittrowError extends Error {
  override readonly name = "LittrowError";

  /** A stable name for the kind of failure, such as `no-crossing` or `out-of-range`. */
  readonly code: string;

  /** The argument or field at fault, such as `["observations", 3, "station"]`, or the option that would settle the matter. */
  readonly path?: (string | number)[];

  /** If the message begins with the name of `path`, this is the rest of the message: "must be from 0 to 360, not 400". */
  readonly detail?: string;

  /**
   * The cause without any advice for programmers, such as an option to pass. Set if the message has such advice and there is no
   * `detail`.
   */
  readonly reason?: string;

  constructor(code: string, message: string, { path, detail, reason }: ErrorDetails = {}) {
    super(message);
    this.code = code;
    this.path = path;
    this.detail = detail;
    this.reason = reason;
  }
}

/** Creates an error whose message is the name of a path followed by a detail. */
export function errorAt(code: string, path: string[], detail: string): LittrowError {
  return new LittrowError(code, `${path.join(".")} ${detail}`, { path, detail });
}
