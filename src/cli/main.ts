// The command `littrow`.
import { createRequire } from "node:module";
import { LittrowError, init } from "littrow";
import { calibrate } from "./calibrate.js";
import { locate } from "./locate.js";
import { navigate } from "./navigate.js";
import { relay } from "./relay.js";
import { FAILED, Refusal, Report, USAGE, errorText } from "./report.js";

const HELP = `Usage: littrow COMMAND [flags]

  littrow locate LOG         The position and 95% region of each fix in a table of bearings or sights
  littrow navigate LOG       The track and the present position of a deck log
  littrow calibrate TRIALS   How the bearings err, from trials on known positions
  littrow relay ADDRESS      Lets the page read a KrakenSDR

Each has its own --help. Warnings go to standard error. The exit code is 0 if all was done, 1 if nothing was, 2 if the
command is wrong or the file leaves something unsaid, and 3 if the output lacks some rows or fixes.`;

async function run([command, ...args]: string[]): Promise<number | undefined> {
  switch (command) {
    case "locate":
    case "navigate":
    case "calibrate":
      await init();
      return { locate, navigate, calibrate }[command](args);
    case "relay":
      return void relay(args, "littrow relay");
    case "--version":
      return void console.log((createRequire(import.meta.url)("littrow/package.json") as { version: string }).version);
    case "help":
    case "--help":
    case "-h":
      return void console.log(HELP);
    case undefined:
      console.error(HELP);
      return USAGE;
    default:
      throw new Refusal(`there is no command "${command}"; try locate, navigate, calibrate, relay or --help`, USAGE);
  }
}

export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may stop early.
  process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => process.exit(code === "EPIPE" ? 0 : FAILED));
  try {
    process.exitCode = await run(args);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof LittrowError)) throw error;
    new Report().say(errorText(error));
    process.exitCode = error instanceof Refusal ? error.status : error.path?.[0] === "options" ? USAGE : FAILED;
  }
}
