// All that goes to standard error: refusals, warnings and progress.

/** The exit codes: nothing could be done; the command was wrong or left something unsaid; some rows or fixes were lost. */
export const FAILED = 1;
export const USAGE = 2;
export const PARTIAL = 3;

/** The times that one kind of warning is given before the rest are only counted. */
const REPEATS = 5;

export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = FAILED,
  ) {
    super(message);
  }
}

export const biasOf = ({ bias = 0 }: { bias?: number }): string =>
  `read ${Math.abs(bias).toFixed(1)}° ${bias < 0 ? "low" : "high"}`;

/** An option's name as its flag has it. */
export const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A message of the library, with each option named by its flag. */
function inFlags(message: string): string {
  return message.replace(
    /(?:the option |options\.(?:region\.)?)([a-zA-Z]+)/g,
    (_, name: string) => `--${name === "stationSigmas" ? "station-sigma" : dashed(name)}`,
  );
}

export class Report {
  private readonly counts = new Map<string, number>();
  private isShowing = false;

  constructor(private readonly isQuiet = false) {}

  say(message: string): void {
    this.clear();
    // A name from the log must not drive the terminal.
    console.error(`littrow: ${inFlags(message).replace(/\p{Cc}/gu, " ")}`);
  }

  warn(code: string, message: string): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= REPEATS && !this.isQuiet) this.say(message);
  }

  /** Warns only once of something that holds for many fixes alike. */
  warnOnce(code: string, message: string): void {
    if (!this.counts.has(code)) this.warn(code, message);
  }

  progress(done: number, all: number): void {
    if (this.isQuiet || !process.stderr.isTTY) return;
    process.stderr.write(`\rlittrow: ${done} of ${all} fixes (${Math.floor((100 * done) / all)}%)`);
    this.isShowing = true;
  }

  /** Counts the warnings that were not given. */
  finish(): void {
    this.clear();
    for (const [code, count] of this.counts)
      if (count > REPEATS && !this.isQuiet) this.say(`and ${count - REPEATS} more of the kind ${code}.`);
  }

  private clear(): void {
    if (this.isShowing) process.stderr.write("\r\x1b[K");
    this.isShowing = false;
  }
}
