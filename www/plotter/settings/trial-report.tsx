// The report of a calibration: its bearings' errors, its observers and its trials.
import type { TrialReport } from "../../model/fixes/trial-report.js";
import { unitsOf } from "../../model/plot/units.js";
import * as store from "../../state/plot/store.js";
import { signed } from "../../text/numbers.js";
import { counted } from "../../text/sentences.js";
import { Table } from "../../ui/controls.js";

/** The bars on each side of zero, and the degrees that one may span. */
const BARS = 8;
const STEPS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 22.5];

const [WIDTH, HEIGHT, MARGIN] = [320, 90, 24];

function Histogram({ errors, usual }: { errors: number[]; usual: number }) {
  const step = STEPS.find((one) => one * BARS > usual) ?? 180 / BARS;
  const counts = Array.from({ length: 2 * BARS }, () => 0);
  for (const error of errors) {
    const bar = Math.max(0, Math.min(2 * BARS - 1, BARS + Math.floor(error / step)));
    counts[bar] = (counts[bar] ?? 0) + 1;
  }
  const [width, most] = [(WIDTH - 2 * MARGIN) / counts.length, Math.max(...counts)];
  const caption = `Bearings by their error, in steps of ${step}°. The tallest bar has ${most}, and the end bars include all beyond them.`;
  return (
    <>
      <svg id="trial-errors" viewBox={`0 0 ${WIDTH} ${HEIGHT + 18}`} role="img" aria-label={caption} fill="currentColor">
        {counts.map((count, bar) => (
          <rect
            x={MARGIN + bar * width + 1}
            y={HEIGHT * (1 - count / most)}
            width={width - 2}
            height={(HEIGHT * count) / most}
            opacity={0.55}
          />
        ))}
        <rect x={MARGIN} y={HEIGHT} width={WIDTH - 2 * MARGIN} height={1} />
        {[-BARS, -BARS / 2, 0, BARS / 2, BARS].map((bar) => (
          <text x={WIDTH / 2 + bar * width} y={HEIGHT + 15} text-anchor="middle" font-size={12}>
            {bar < 0 ? "−" : bar > 0 ? "+" : ""}
            {Math.abs(bar * step)}°
          </text>
        ))}
      </svg>
      <p>
        <small>{caption}</small>
      </p>
    </>
  );
}

export function Report({ report: { model, errors, percentile95, checks } }: { report: TrialReport }) {
  const { length } = unitsOf(store.view.value);
  const tried = checks.filter(({ isHeld }) => isHeld !== undefined);
  const rows = checks.map(({ name, bearings, miss, isHeld }) => [
    name || "This fix",
    bearings,
    miss === undefined ? "No fix" : length(miss),
    isHeld === undefined ? "" : isHeld ? "Yes" : "No",
  ]);
  return (
    <section id="trial-report" aria-label="The calibration's report">
      <Histogram errors={errors} usual={percentile95} />
      {model.observers.length > 0 && (
        <Table
          head={["Observer", "Bearings", "Bias"]}
          rows={model.observers.map(({ name, bearings, bias }) => [name, bearings, `${signed(bias)}°`])}
        />
      )}
      <p id="trials-held">
        {tried.length > 0
          ? `Calibrated from the others, the 95% region held the true position in ${tried.filter(({ isHeld }) => isHeld).length} of ${counted(tried.length, "trial")}.`
          : "More trials are needed to check each against the others."}
      </p>
      {tried.length > 0 && <Table head={["Trial", "Bearings", "Miss", "Held"]} rows={rows} />}
    </section>
  );
}
