// The user's answers about a table, and what they are remembered under.
import type { Preview, ReadOptions } from "littrow";

export type Answers = Omit<ReadOptions, "onProgress" | "grid" | "stations"> & {
  grid?: string;
  /** The indices of the unused columns that the user has agreed to leave out. */
  ignored?: number[];
};
export type Memory = Record<string, Answers>;

/** Empty for a table with no headings: two such may have nothing in common. */
export function keyOf({ columns }: Preview): string {
  const headings = columns.map(({ heading }) => heading.toLowerCase());
  return headings.some(Boolean) ? JSON.stringify(headings) : "";
}

/** The answers `latest`, with whatever `given` changes of `shown`. A second answer may be given before the first is shown. */
export function withChanges<Some extends object>(latest: Some, shown: Some, given: Some): Some {
  const merged = { ...latest };
  for (const name of Object.keys({ ...shown, ...given }) as (keyof Some)[]) {
    if (given[name] === shown[name]) continue;
    const parts = [latest, shown, given].map((answers) => answers[name] ?? {}) as [object, object, object];
    merged[name] = name === "columns" ? (withChanges(...parts) as Some[keyof Some]) : given[name];
  }
  return merged;
}
