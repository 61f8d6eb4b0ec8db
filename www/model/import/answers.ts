// The user's answers about a table, and what they are remembered under.
import type { Preview, ReadOptions } from "littrow";

export type Answers = Omit<ReadOptions, "onProgress" | "grid" | "stations"> & { grid?: string };
export type Memory = Record<string, Answers>;

/** Empty for a table with no headings: two such may have nothing in common. */
export function keyOf({ columns }: Preview): string {
  const headings = columns.map(({ heading }) => heading.toLowerCase());
  return headings.some(Boolean) ? JSON.stringify(headings) : "";
}
