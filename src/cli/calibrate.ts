// `littrow calibrate`: an error model from trials on known positions.
import { calibrate as calibrated, trialErrors, type FixOptions } from "littrow";
import { COMMON, CORRECTING, READING, described, only, parse } from "./flags.js";
import { readLog } from "./input.js";
import { Output, checkOutput } from "./output.js";
import { PARTIAL, Refusal, Report, USAGE, biasOf } from "./report.js";

const HELP = `Usage: littrow calibrate TRIALS [flags]

Learns how bearings err from a log that also gives each fix's true position, under headings such as true_lat and true_lon.
It writes the model that littrow locate takes as --errors. TRIALS is a path, or - for standard input.

${described({ Reading: READING, "Corrections and motion": CORRECTING, Writing: COMMON })}`;

export async function calibrate(args: string[]): Promise<number> {
  const [given, paths] = parse(args, { ...READING, ...CORRECTING, ...COMMON });
  if (given.help) return (console.log(HELP), 0);
  checkOutput(given.output, [...paths, given.stations]);
  const [report, output] = [new Report(given.quiet), new Output(given.output)];
  const { trials, problems, observations } = await readLog(paths, only(given, READING), report).finally(() => report.finish());
  if (!trials)
    throw new Refusal(
      "no column has the true position; choose it with --columns, as trueLatitude=A,trueLongitude=B or truePosition=C",
      USAGE,
    );
  const options = only(given, CORRECTING) as FixOptions;
  const errors = calibrated(trials, options);
  await output.write(`${JSON.stringify(errors, null, 2)}\n`);
  output.close();
  const unused = observations.length - errors.bearings;
  const stations = errors.stationSigma ? ` Their stations' positions are out by about ${errors.stationSigma.toFixed(0)} m.` : "";
  const { median, percentile95 } = trialErrors(trials, options);
  report.warn(
    "learnt",
    `Of ${errors.bearings} bearings of ${errors.trials} trials, half were within ${median.toFixed(1)}° and 95% within ${percentile95.toFixed(1)}°. They ${biasOf(errors)}.${stations}`,
  );
  if (unused > 0) report.warn("unused", `${unused} observations were not used, being no bearings or having no true position.`);
  return problems.length > 0 ? PARTIAL : 0;
}
