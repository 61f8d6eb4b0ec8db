// The panel that shows how a table was understood, and lets the user correct it.
import type { Role } from "littrow";
import { useLayoutEffect, useRef } from "preact/hooks";
import { detailsOf } from "../../model/import/details.js";
import { headingOf, withRole, type Question } from "../../model/import/questions.js";
import { ROLES } from "../../model/import/roles.js";
import { calibrateFromTrials } from "../../state/plot/calibration.js";
import type { Panel } from "../../state/import/panel.js";
import { counted } from "../../text/sentences.js";
import { Button, DetailList, FileButton } from "../../ui/controls.js";
import { Help } from "../../ui/help.js";

/** The most columns that are shown. */
const WIDEST = 60;

function Asked({ panel: { table, answer, join }, id, text, choices, waiting }: Question & { panel: Panel }) {
  // Where the rows give their zones, the hemisphere is all that is left to say.
  const sides = id === "grid" && table.preview.columns.some(({ role }) => role === "zone") ? ["north", "south"] : [];
  const hemispheres = sides.map((side) => ({
    text: `UTM, ${side}ern hemisphere`,
    answers: { ...table.answers, grid: `UTM ${side}` },
    chosen: table.answers.grid === `UTM ${side}`,
  }));
  return (
    <fieldset class={waiting ? "waiting" : ""}>
      <legend>{text}</legend>
      {[...hemispheres, ...choices].map((choice) => (
        <Button key={choice.text} aria-pressed={choice.chosen === true} onClick={() => answer(choice.answers)}>
          {choice.text}
        </Button>
      ))}
      {id === "stations" && (
        <span id="import-list">
          <FileButton id="import-stations" onFile={join}>
            Open the list of stations
          </FileButton>
        </span>
      )}
      {id === "timeZone" && (
        <input
          id="import-zone"
          key={table.answers.timeZone}
          defaultValue={choices.some(({ chosen }) => chosen) ? "" : table.answers.timeZone}
          placeholder="America/Denver or -06:00"
          autocomplete="off"
          spellcheck={false}
          aria-label="Time zone"
          onChange={({ currentTarget }) => answer({ ...table.answers, timeZone: currentTarget.value.trim() || undefined })}
        />
      )}
      {id === "grid" && (
        <input
          id="import-grid"
          key={sides.length > 0 && table.answers.grid}
          defaultValue={table.answers.grid}
          placeholder="UTM 12N, EPSG:32612 or +proj=…"
          autocomplete="off"
          spellcheck={false}
          aria-label="Grid"
          onChange={({ currentTarget }) => answer({ ...table.answers, grid: currentTarget.value.trim() || undefined })}
        />
      )}
      {(id === "grid" || id === "timeZone") && <small>Type it and press Enter.</small>}
    </fieldset>
  );
}

function FirstRows({ table, answer }: Panel) {
  const columns = table.preview.columns.slice(0, WIDEST);
  const look = (role: Role | null): string => (role ? "" : "unused");
  return (
    <div class="scroll" id="import-rows">
      <table>
        <thead>
          <tr>
            {columns.map(({ role }, index) => (
              <th scope="col" class={look(role)}>
                <span>{headingOf(table, index)}</span>
                <select
                  aria-label={`Role of ${headingOf(table, index)}`}
                  value={role ?? ""}
                  onChange={({ currentTarget }) =>
                    answer(withRole(table, index, (currentTarget.value || undefined) as Role | undefined))
                  }
                >
                  <option value="">Not used</option>
                  {Object.entries(ROLES).map(([label, roles]) => (
                    <optgroup label={label}>
                      {Object.entries(roles).map(([value, title]) => (
                        <option value={value}>{title}</option>
                      ))}
                    </optgroup>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.preview.rows.map((row) => (
            <tr>
              {columns.map(({ role }, index) => (
                <td class={look(role)}>{row[index]?.slice(0, 40)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function ImportPanel({ panel }: { panel: Panel }) {
  const { title, report, rows, sheets } = panel;
  const trials = Object.keys(rows?.known ?? {}).length;
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => section.current?.scrollIntoView({ block: "nearest" }), []);
  // A question that is answered may go, and the focus then passes to the next.
  useLayoutEffect(() => {
    const next =
      section.current?.querySelector<HTMLElement>(".waiting :is(button, input)") ?? document.getElementById("import-close");
    if (document.activeElement === document.body) next?.focus({ preventScroll: true });
  }, [panel]);
  return (
    <section id="import" class="screen" aria-labelledby="import-heading" ref={section}>
      <div class="controls">
        <h2 id="import-heading">{title}</h2>
        <Help to="tables#answer-what-the-file-leaves-unsaid">Help with tables</Help>
        <Button id="import-close" class={panel.placed ? "primary" : ""} disabled={panel.isReading} onClick={panel.close}>
          {panel.placed ? "Done" : "Cancel"}
        </Button>
      </div>
      <FirstRows {...panel} />
      <div class="questions">
        {sheets.length > 1 && (
          <fieldset>
            <legend>Which sheet?</legend>
            {sheets.map(({ name, chosen, choose }) => (
              <Button aria-pressed={chosen} onClick={choose}>
                {name}
              </Button>
            ))}
          </fieldset>
        )}
        {panel.questions.map((question) => (
          <Asked key={question.id} panel={panel} {...question} />
        ))}
      </div>
      <div id="import-report" role="status">
        <p class={rows ? "" : "error"}>{report}</p>
        {trials > 0 && (
          <Button id="import-calibrate" onClick={() => void calibrateFromTrials()}>
            Calibrate from its {counted(trials, "trial")}
          </Button>
        )}
        {rows && <DetailList {...detailsOf(rows)} />}
      </div>
    </section>
  );
}
