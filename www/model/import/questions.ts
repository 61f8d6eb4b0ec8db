// What a table leaves unsaid, as questions with their answers so far.
import type { Role } from "littrow";
import type { Answers } from "./answers.js";
import { hasRole, lacksPositions, type Table } from "./reading.js";
import { titleOf } from "./roles.js";
import { usualZones } from "./zones.js";

export interface Choice {
  text: string;
  /** The answers that result from making this choice. */
  answers: Answers;
  chosen?: boolean;
}

export interface Question {
  id: string;
  text: string;
  choices: Choice[];
  /** Whether the question must be answered before the rows are plotted. */
  waiting: boolean;
}

const NORTHS = { true: "True", magnetic: "Magnetic", grid: "Grid", compass: "Compass", relative: "Relative to the heading" };

const ENCODINGS = {
  "windows-1252": "Western",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gbk: "Chinese (GBK)",
  big5: "Chinese (Big5)",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

export const headingOf = ({ preview }: Table, index: number): string => preview.columns[index]?.heading || `Column ${index + 1}`;

const indexOf = ({ preview }: Table, wanted: Role): number => preview.columns.findIndex(({ role }) => role === wanted);

const withColumns = ({ answers }: Table, columns: Answers["columns"]): Answers => ({
  ...answers,
  columns: { ...answers.columns, ...columns },
});

/** The answers in which the user confirms the present columns of some roles. */
function confirmed(table: Table, roles: Role[]): Answers {
  return withColumns(
    table,
    Object.fromEntries(roles.filter((role) => hasRole(table.preview, role)).map((role) => [role, indexOf(table, role)])),
  );
}

/** The answers with a column given a role, or none. */
export function withRole(table: Table, index: number, role: Role | undefined): Answers {
  const [before, { groupBy }] = [table.preview.columns[index]?.role, table.preview];
  const changed = withColumns(table, {
    ...(before && before !== "group" && before !== "remark" && { [before]: null }),
    ...(role && role !== "group" && { [role]: index }),
  });
  if (role === "group") return { ...changed, groupBy: [...new Set([...groupBy, index])] };
  return before === "group" ? { ...changed, groupBy: groupBy.filter((other) => other !== index) } : changed;
}

function oneOf(
  table: Table,
  id: "kind" | "reference" | "dateOrder" | "encoding" | "timeZone" | "eyeUnit",
  text: string,
  texts: Record<string, string>,
  waiting = true,
): Question {
  const { answers } = table;
  const choices = Object.entries(texts).map(([value, title]) => ({
    text: title,
    answers: { ...answers, [id]: value },
    chosen: answers[id] === value,
  }));
  return { id, text, choices, waiting: waiting && answers[id] === undefined };
}

/** The rows wait for the zone where it would move the position. */
function zone(table: Table): Question {
  const isNeeded = table.preview.dependsOnTime;
  const text = `Which zone are its times in?${table.answers.timeZone || isNeeded ? "" : " Until you say, they are taken as UTC."}`;
  return oneOf(table, "timeZone", text, usualZones(), isNeeded);
}

function contents({ answers }: Table): Question {
  const choice = (text: string, deckLog: boolean): Choice => ({
    text,
    answers: { ...answers, deckLog },
    chosen: answers.deckLog === deckLog,
  });
  return {
    id: "deckLog",
    text: "It has times and courses, and no bearings. What is it?",
    choices: [choice("A deck log of my own vessel", true), choice("Something else", false)],
    waiting: answers.deckLog === undefined,
  };
}

function unusedColumns(table: Table): Question | false {
  const { preview, answers } = table;
  const open = preview.suspectColumns.filter((index) => !answers.ignored?.includes(index));
  const ignored = [...(answers.ignored ?? []), ...open];
  return (
    open.length > 0 && {
      id: "unused",
      text: `The numbers under ${open.map((index) => `“${headingOf(table, index)}”`).join(", ")} are not used, and could change the position. Choose a role under the heading, or:`,
      choices: [{ text: "Leave them out", answers: { ...answers, ignored } }],
      waiting: true,
    }
  );
}

function rivals(table: Table): Question[] {
  return table.preview.rivals.map((set, place) => {
    const role = set[0]?.role ?? "bearing";
    const choices = set.map((one) => ({
      text: headingOf(table, one.column),
      answers: withColumns(table, { [one.role]: one.column }),
    }));
    const none = { text: "None", answers: withColumns(table, { [role]: null }) };
    const whose = /itude|ing$|position/.test(role) && !/bearing|heading/.test(role) ? "station's " : "";
    return {
      id: `rival-${place}`,
      text: `Which column is the ${whose}${titleOf(role).toLowerCase()}?`,
      choices: set.length > 1 ? choices : [...choices, none],
      waiting: true,
    };
  });
}

function grouping(table: Table): Question {
  const { preview, answers } = table;
  const fits = (role: Role | null): boolean => role === null || ["group", "name", "date", "time"].includes(role);
  // A number with many decimals is a measurement, and names nothing.
  const isLabel = (index: number): boolean =>
    preview.groupBy.includes(index) || preview.rows.some((row) => row[index] && !/^-?\d+[.,]\d{4}/.test(row[index]));
  const choices = [...preview.columns.keys()]
    .filter((index) => fits(preview.columns[index]?.role ?? null) && isLabel(index))
    .map((index) => {
      const chosen = preview.groupBy.includes(index);
      const groupBy = chosen ? preview.groupBy.filter((other) => other !== index) : [...preview.groupBy, index];
      return { text: headingOf(table, index), answers: { ...answers, groupBy }, chosen };
    });
  return {
    id: "groups",
    text: preview.groupBy.length > 0 ? "One fix for each:" : "All the rows make one fix. Or one for each:",
    choices,
    waiting: false,
  };
}

export function questionsOf(table: Table): Question[] {
  const { preview, answers, rows, refusal } = table;
  const unsaid = (topic: (typeof preview.unsaid)[number]): boolean => preview.unsaid.includes(topic);
  const warns = (wanted: string): boolean => rows?.warnings.some(({ code }) => code === wanted) ?? false;
  // A navigator's courses and bearings are as often magnetic as true.
  const mayNotBeTrue = preview.dependsOnTime || hasRole(preview, "heading", "variation", "deviation");
  const all: (Question | false)[] = [
    Boolean(preview.encoding ?? answers.encoding) &&
      oneOf(
        table,
        "encoding",
        `Which encoding is its text in?${preview.encoding ? ` It seems to be ${preview.encoding}.` : ""}`,
        ENCODINGS,
      ),
    ...rivals(table),
    unsaid("deckLog") && (preview.missing.length > 0 || answers.deckLog !== undefined) && contents(table),
    unsaid("kind") &&
      oneOf(table, "kind", "Where were the bearings taken?", { to: "Aboard, to each station", from: "At each station, from it" }),
    unsaid("reference") &&
      oneOf(
        table,
        "reference",
        `Which north are its ${hasRole(preview, "course") && preview.dependsOnTime ? "bearings and courses" : "bearings"} from?${answers.reference || mayNotBeTrue ? "" : " Until you say, it is taken as true."}`,
        NORTHS,
        mayNotBeTrue,
      ),
    unsaid("grid") && {
      id: "grid",
      text: "Which grid are the coordinates on?",
      choices: warns("assumed-degrees")
        ? [{ text: "None: they are degrees", answers: confirmed(table, ["latitude", "longitude"]) }]
        : [],
      waiting: refusal?.code === "ambiguous-grid" || warns("assumed-degrees"),
    },
    unsaid("dateOrder") && oneOf(table, "dateOrder", "How are its dates written?", { dmy: "Day first", mdy: "Month first" }),
    preview.localTimes && zone(table),
    unsaid("eyeUnit") && oneOf(table, "eyeUnit", "Which unit is the height of eye in?", { m: "Metres", ft: "Feet" }),
    preview.missing.length === 0 && unusedColumns(table),
    (lacksPositions(preview) || warns("unknown-stations")) && {
      id: "stations",
      text: rows ? "Some of its stations are in no list that you have opened." : "Do its rows only name their stations?",
      choices: [],
      waiting: !rows?.entries?.length,
    },
    warns("observers-motion") && {
      id: "motion",
      text: "Whose are the course and speed?",
      choices: [
        { text: "The observer's: leave them out", answers: withColumns(table, { course: null, speed: null }) },
        { text: "The transmitter's", answers: confirmed(table, ["course", "speed"]) },
      ],
      waiting: true,
    },
    preview.missing.length === 0 && !rows?.settings && !answers.deckLog && grouping(table),
  ];
  return all.filter(
    (question): question is Question => question && (question.choices.length > 0 || ["grid", "stations"].includes(question.id)),
  );
}
