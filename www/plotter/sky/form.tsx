// The working of the plotted sights, laid out as on a sight form.
import { formatPosition, geodesic, type LonLat } from "littrow";
import { almanac, reduceSight, type SextantSight, type SightStep } from "littrow/sky";
import { aboard } from "../../model/fixes/round.js";
import { isSight } from "../../model/plot/rules.js";
import { readSight } from "../../model/sky/reading.js";
import { sextantText } from "../../text/angles.js";
import { instant, timeText } from "../../model/plot/times.js";
import { screen } from "../../state/screen.js";
import { round } from "../../state/fixes/solved.js";
import { NAUTICAL_MILE, degrees, plain, signed } from "../../text/numbers.js";
import { Fold, Table } from "../../ui/controls.js";

const STEPS: Record<SightStep["step"], string> = {
  index: "Index",
  halving: "Halved",
  dip: "Dip",
  refraction: "Refraction",
  semidiameter: "Semidiameter",
  parallax: "Parallax",
};

/** The most sights side by side. */
const ACROSS = 4;

/** A paper sheet is plotted from a whole degree of latitude, and a longitude that makes the hour angle whole. */
function column(sight: SextantSight, [lon, lat]: LonLat, fix?: LonLat): Record<string, string | undefined> {
  const { gha, declination, semidiameter } = almanac(sight.body, sight.time);
  const hourAngle = Math.round(gha + lon);
  const assumed: LonLat = [((hourAngle - gha + 540) % 360) - 180, Math.round(lat)];
  const { steps, observed, computed, intercept, azimuth } = reduceSight(sight, assumed);
  const corrections = Object.entries(STEPS).map(([name, label]) => {
    const correction = steps.find(({ step }) => step === name)?.correction;
    return [
      label,
      correction === undefined ? undefined : name === "halving" ? sextantText(correction) : `${signed(correction * 60)}′`,
    ];
  });
  const run = fix && geodesic([lon, lat], fix);
  return {
    "Time (UT)": timeText(instant(sight.time)),
    Limb: semidiameter > 0 ? sight.limb : undefined,
    Eye: sight.eye === undefined ? undefined : `${plain(sight.eye, 1)} m`,
    "As read, Hs": sextantText(sight.altitude),
    ...(Object.fromEntries(corrections) as Record<string, string | undefined>),
    "Observed, Ho": sextantText(observed),
    GHA: sextantText(gha),
    Declination: sextantText(Math.abs(declination)) + (declination < 0 ? "S" : "N"),
    "Assumed position": formatPosition(assumed, { digits: 1 }),
    LHA: `${(hourAngle + 360) % 360}°`,
    "Computed, Hc": sextantText(computed),
    // A sheet's mile is a minute of latitude.
    Intercept: `${(60 * Math.abs(observed - computed)).toFixed(1)}′ ${intercept < 0 ? "away" : "toward"}`,
    "Azimuth, Zn": degrees(azimuth),
    "Run to the fix":
      run && run.distance > 100 ? `${(run.distance / NAUTICAL_MILE).toFixed(1)} NM on ${degrees(run.azimuth)}` : undefined,
  };
}

function Sheets() {
  const shown = round.value;
  const columns = shown.entries.flatMap((entry, index) => {
    const [sight, position] = [
      isSight(entry) && readSight(entry, shown.settings).sight,
      aboard(shown, index) ?? shown.options.near,
    ];
    return sight && position ? { body: sight.body, cells: column(sight, position, shown.fix?.position) } : [];
  });
  if (columns.length === 0) return <p>The form needs a fix or a rough position.</p>;
  const sheets = columns.flatMap((_, first) => (first % ACROSS === 0 ? [columns.slice(first, first + ACROSS)] : []));
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label="The sight form">
      {sheets.map((sheet) => (
        <Table
          head={["Body", ...sheet.map(({ body }) => body)]}
          rows={Object.keys(sheet[0]?.cells ?? {})
            .filter((label) => sheet.some(({ cells }) => cells[label]))
            .map((label) => [label, ...sheet.map(({ cells }) => cells[label])])}
        />
      ))}
    </div>
  );
}

export function SightForm() {
  return (
    <Fold id="sight-form" summary="Sight form" insist={screen.printing.value}>
      {() => <Sheets />}
    </Fold>
  );
}
