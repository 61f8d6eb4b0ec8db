// The panel that shows how a table was understood, and lets the user correct it.
import type { Role } from "littrow";
import { $, button, fill, h } from "../../shared/dom.js";
import type { Answers } from "./memory.js";
import { headingOf, withRole, type Question } from "./questions.js";
import type { Table } from "./reading.js";
import { ROLES } from "./roles.js";

/** The most columns that are shown. */
const WIDEST = 60;

export interface Panel {
  title: string;
  table: Table;
  questions: Question[];
  /** What came of the reading. */
  report: Node[];
  /** Whether its rows are in the plot. */
  placed: boolean;
  sheets: { name: string; chosen: boolean; choose: () => void }[];
  answer: (answers: Answers) => void;
  close: () => void;
}

function toggle(id: string, text: string, chosen: boolean | undefined, choose: () => void): HTMLElement {
  return Object.assign(button(text, choose), { id, ariaPressed: String(chosen === true) });
}

function gridField({ table: { answers }, answer }: Panel): Node[] {
  const field = h("input", {
    id: "import-grid",
    value: answers.grid ?? "",
    placeholder: "UTM 12N, EPSG:32612 or +proj=…",
    autocomplete: "off",
    spellcheck: false,
    "aria-label": "Grid",
  });
  const set = (grid: string): void => answer({ ...answers, grid: grid || undefined });
  field.onchange = () => set(field.value.trim());
  return [field];
}

function question(panel: Panel, { id, text, choices, waiting }: Question): HTMLElement {
  const { table, answer } = panel;
  // Where the rows give their zones, the hemisphere is all that is left to say.
  const sides = id === "grid" && table.preview.columns.some(({ role }) => role === "zone") ? ["north", "south"] : [];
  const all = [
    ...sides.map((side) => ({
      text: `UTM, ${side}ern hemisphere`,
      answers: { ...table.answers, grid: `UTM ${side}` },
      chosen: table.answers.grid === `UTM ${side}`,
    })),
    ...choices,
  ];
  return h(
    "fieldset",
    { className: waiting ? "waiting" : "" },
    h("legend", {}, text),
    ...all.map((choice, place) => toggle(`import-${id}-${place}`, choice.text, choice.chosen, () => answer(choice.answers))),
    ...(id === "grid" ? gridField(panel) : []),
  );
}

function roleList({ table, answer }: Panel, index: number, role: Role | null): HTMLElement {
  const sections = Object.entries(ROLES).map(([label, roles]) =>
    h("optgroup", { label }, ...Object.entries(roles).map(([value, title]) => h("option", { value }, title))),
  );
  const list = h(
    "select",
    { id: `import-role-${index}`, "aria-label": `Role of ${headingOf(table, index)}` },
    h("option", { value: "" }, "Not used"),
    ...sections,
  );
  list.value = role ?? "";
  list.onchange = () => answer(withRole(table, index, (list.value || undefined) as Role | undefined));
  return list;
}

function firstRows(panel: Panel): HTMLElement {
  const { table } = panel;
  const columns = table.preview.columns.slice(0, WIDEST);
  const look = (index: number): { className: string } => ({ className: columns[index]?.role ? "" : "unused" });
  const head = columns.map(({ role }, index) =>
    h("th", { scope: "col", ...look(index) }, h("span", {}, headingOf(table, index)), roleList(panel, index, role)),
  );
  const body = table.preview.rows.map((row) =>
    h("tr", {}, ...columns.map((_, index) => h("td", look(index), row[index]?.slice(0, 40)))),
  );
  return h(
    "div",
    { className: "scroll", id: "import-rows" },
    h("table", {}, h("thead", {}, h("tr", {}, ...head)), h("tbody", {}, ...body)),
  );
}

export function showPanel(panel: Panel | undefined): void {
  const section = $("import");
  const [focused, scrolled] = [
    section.contains(document.activeElement) && document.activeElement?.id,
    document.getElementById("import-rows")?.scrollLeft,
  ];
  section.hidden = !panel;
  if (!panel) return fill(section);
  const sheets = panel.sheets.map(({ name, chosen, choose }, place) => toggle(`import-sheet-${place}`, name, chosen, choose));
  fill(
    section,
    h(
      "div",
      { className: "controls" },
      h("h2", { id: "import-heading" }, panel.title),
      Object.assign(button(panel.placed ? "Done" : "Cancel", panel.close), { id: "import-close" }),
    ),
    firstRows(panel),
    h(
      "div",
      { className: "questions" },
      sheets.length > 1 && h("fieldset", {}, h("legend", {}, "Which sheet?"), ...sheets),
      ...panel.questions.map((one) => question(panel, one)),
    ),
    h("div", { id: "import-report", role: "status" }, ...panel.report),
  );
  $("import-rows").scrollLeft = scrolled ?? 0;
  if (focused)
    (
      document.getElementById(focused) ??
      section.querySelector<HTMLElement>(".waiting :is(button, input)") ??
      $("import-close")
    ).focus();
}
