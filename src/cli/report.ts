// All that goes to standard error: refusals, warnings and progress.
import type { ErrorDetails, Warning } from "littrow";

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

/** The flag of the option that a path leads to, if it leads to one. */
export function flagOf([argument, ...steps]: (string | number)[] = []): string | undefined {
  const name = steps.find((step) => step !== "region");
  if (argument !== "options" || name === undefined) return undefined;
  return `--${name === "stationSigmas" ? "station-sigma" : dashed(String(name))}`;
}

/** What to give with each flag that would settle a matter. */
const EXAMPLES: Record<string, string> = {
  "--kind": " to or --kind from",
  "--grid": ', such as "UTM 22N"',
  "--date-order": " dmy or --date-order mdy",
  "--eye-unit": " m or --eye-unit ft",
  "--columns": ", such as bearing=Pull",
  "--stations": " if the rows only name their stations, or else --columns",
};

const advice = (flag: string): string => `give ${flag}${EXAMPLES[flag] ?? ""}`;

/** An error of the library, with any option named by its flag. */
export function errorText({ message, path = [], detail, reason }: ErrorDetails & { message: string }): string {
  const flag = flagOf(path);
  if (!flag) return reason && path.length === 0 ? reason : message;
  const within = path.slice(path[1] === "region" ? 3 : 2).filter((step) => typeof step === "string");
  if (detail) return `${[flag, ...within].join(" ")} ${detail}`;
  return reason ? `${reason}; ${advice(flag)}` : `${flag}: ${message}`;
}

/** A warning of a reader, with any option named by its flag. */
export function warningText({ message, reason, field }: Warning): string {
  // A trial's true position under such a heading is as it should be.
  if (field === "columns.trueLatitude" && reason) return `${reason}.`;
  const flag = field && flagOf(["options", ...field.split(".")]);
  return reason && flag ? `${reason}; to change that, ${advice(flag)}.` : message;
}

export class Report {
  private readonly counts = new Map<string, number>();
  private isShowing = false;

  constructor(private readonly isQuiet = false) {}

  say(message: string): void {
    this.clear();
    // A name from the log must not drive the terminal.
    console.error(`littrow: ${message.replace(/\p{Cc}/gu, " ")}`);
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
