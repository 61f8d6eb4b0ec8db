// The sort orders of the table of fixes.
import { warningsOf } from "../fixes/warnings.js";
import type { Solved } from "../fixes/round.js";
import { instant } from "../plot/times.js";

const names = new Intl.Collator("en", { numeric: true });

/** Sort keys. A group with no fix sorts as the widest, and as having the most warnings. */
const width = ({ solution: { fix } }: Solved): number => fix?.reach ?? Number.MAX_VALUE;
const warningCount = (solved: Solved): number => (solved.solution.fix ? warningsOf(solved).length : Number.MAX_VALUE);

function byGreatest(measure: (solved: Solved) => number): (fixes: Solved[]) => Solved[] {
  return (fixes) =>
    fixes
      .map((solved) => ({ solved, size: measure(solved) }))
      .sort((a, b) => b.size - a.size)
      .map(({ solved }) => solved);
}

export const ORDERS = {
  entered: { title: "As entered", sorted: (fixes) => fixes },
  name: { title: "By name", sorted: (fixes) => fixes.toSorted((a, b) => names.compare(a.group.name, b.group.name)) },
  time: { title: "By time", sorted: byGreatest(({ solution }) => -instant(solution.time) || 0) },
  widest: { title: "Widest first", sorted: byGreatest(width) },
  warnings: { title: "Warnings first", sorted: byGreatest(warningCount) },
} satisfies Record<string, { title: string; sorted(fixes: Solved[]): Solved[] }>;

export type Order = keyof typeof ORDERS;
