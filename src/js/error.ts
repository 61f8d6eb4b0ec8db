/** What every function throws when it refuses its input. */
export class LittrowError extends Error {
  override readonly name = "LittrowError";

  /** A stable name for the kind of failure, such as `no-crossing` or `out-of-range`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
