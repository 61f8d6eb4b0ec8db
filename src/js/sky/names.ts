// The almanac's name for a body, from any of its usual names.
import { errorAt } from "../error.js";

/** The other names of each star, and its short form in the almanac's daily pages. */
const OTHER_NAMES: Record<string, string> = {
  Acrux: "alphacrucis",
  Alkaid: "benetnasch benetnash",
  Alphecca: "gemma",
  Alpheratz: "sirrah",
  Diphda: "denebkaitos",
  Elnath: "alnath nath",
  Eltanin: "etamin",
  Gacrux: "gammacrucis",
  Hadar: "agena betacentauri",
  "Kaus Australis": "kausaust",
  Mirfak: "marfak mirphak",
  Polaris: "northstar polestar",
  "Rigil Kentaurus": "rigil rigilkent rigelkent rigelkentaurus alphacentauri",
  Schedar: "schedir shedar shedir",
  Suhail: "alsuhail",
  Zubenelgenubi: "zubenubi",
};

const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

/** Levenshtein's distance. */
function edits(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, count) => count);
  for (const letter of one) {
    const next = [(row[0] ?? 0) + 1];
    for (const [place, own] of [...other].entries())
      next.push(Math.min((next[place] ?? 0) + 1, (row[place + 1] ?? 0) + 1, (row[place] ?? 0) + Number(own !== letter)));
    row = next;
  }
  return row.at(-1) ?? 0;
}

/**
 * Returns the item of `bodies` that matches a name, ignoring case and spaces. If none does, it throws, and suggests a body only
 * for a name that is truncated or slightly misspelt.
 */
export function bodyNamed(name: string, bodies: readonly string[]): string {
  if (typeof name !== "string") throw errorAt("invalid-argument", ["body"], 'must be a name, such as "Sun" or "Vega"');
  if (bodies.includes(name)) return name;
  const typed = letters(name.slice(0, 80));
  const found = bodies.find((body) => letters(body) === typed || OTHER_NAMES[body]?.split(" ").includes(typed));
  if (found) return found;
  const isLike = (body: string): boolean =>
    (typed.length > 2 && body.startsWith(typed)) || edits(typed, body) <= (typed.length > 4 ? 2 : 1);
  const like = bodies.filter((body) => isLike(letters(body)));
  const hint =
    like.length > 0 ? `did you mean ${like.join(" or ")}?` : "it has the Sun, the Moon, four planets, 57 stars and Polaris";
  throw errorAt("unknown-body", ["body"], `"${name.slice(0, 40)}" is not in the almanac; ${hint}`);
}
