// The answers that the user gave for a set of headings, kept for the next table that has them.
import type { Answers, Memory } from "../model/import/answers.js";

const KEY = "littrow.answers";
const KEPT = 50;

/** Returns the stored answers. Throws if they cannot be read, so that they are not overwritten. */
function stored(): Memory {
  const { version, answers } = JSON.parse(localStorage.getItem(KEY) ?? '{"version":1,"answers":{}}') as {
    version: number;
    answers?: Memory;
  };
  if (version !== 1 || !answers) throw new Error("unknown form");
  return answers;
}

export function recall(): Memory {
  try {
    return stored();
  } catch {
    return {};
  }
}

export function remember(key: string, answers: Answers): void {
  try {
    const others = Object.entries(stored()).filter(([other]) => other !== key);
    const kept = key && Object.values(answers).some((answer) => answer !== undefined) ? [...others, [key, answers]] : others;
    if (kept.length > 0 || localStorage.getItem(KEY))
      localStorage.setItem(KEY, JSON.stringify({ version: 1, answers: Object.fromEntries(kept.slice(-KEPT)) }));
  } catch {
    // The questions are asked again next time.
  }
}
