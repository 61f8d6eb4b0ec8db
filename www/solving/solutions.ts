// The cache of a plot's solutions, and the jobs that update it. The plotted group is solved first, and only changed groups are
// solved again.
import { batchesOf, hasSameRows, type Group } from "../model/plot/groups.js";
import type { Settings } from "../model/plot/plot.js";
import type { Solved } from "../model/fixes/round.js";
import { unsolved, type Solution } from "../model/fixes/solution.js";
import { messageOf } from "../text/sentences.js";
import { WORKERS, inWorker, type Terms } from "./bridge.js";

/** The rows in a batch, which is some 50 ms of work. The plotted group waits for no more than one. */
export const BATCH = 100;

interface Job {
  groups: Group[];
  settings: Settings;
  stop: AbortController;
}

export class Solutions {
  private readonly known = new Map<string, Solved>();
  private groups = new Map<string, Group>();
  private settings: Settings = {};
  private plotted?: Job;
  private readonly batches = new Set<Job>();
  private waiting: Iterator<Group[], undefined> = [].values();

  /**
   * `onSolved` is called for each result. `isAwaited` is true for the plotted group's result and for the last outstanding one.
   */
  constructor(private readonly onSolved: (isAwaited: boolean) => void) {}

  /** The solution of a group as it now stands. */
  current(group: Group, settings: Settings): Solved | undefined {
    const solved = this.known.get(group.name);
    return solved?.settings === settings && hasSameRows(solved.group, group) ? { ...solved, group } : undefined;
  }

  /** Sets the groups to solve, in order, and cancels all other work. */
  want(groups: Map<string, Group>, settings: Settings, plotted: Group | undefined): void {
    [this.groups, this.settings] = [groups, settings];
    for (const name of this.known.keys()) if (!groups.has(name)) this.known.delete(name);
    for (const job of this.batches) if (!job.groups.some((group) => this.isWanted(group, job))) this.drop(job);
    this.plot(plotted);
    const begun = new Set(
      [...this.batches].flatMap((job) => job.groups.filter((one) => this.isWanted(one, job)).map(({ name }) => name)),
    );
    const lacking = [...groups.values()].filter((one) => one !== plotted && !begun.has(one.name) && !this.current(one, settings));
    this.waiting = batchesOf(lacking, BATCH);
    this.fill();
  }

  private isWanted(group: Group, { settings }: Job): boolean {
    const wanted = this.groups.get(group.name);
    return settings === this.settings && wanted !== undefined && hasSameRows(wanted, group);
  }

  private drop(job: Job): void {
    job.stop.abort();
    this.batches.delete(job);
  }

  private plot(group: Group | undefined): void {
    const job = this.plotted;
    if (job?.groups.every((one) => one.name === group?.name && this.isWanted(one, job))) return;
    job?.stop.abort();
    const isLacking = group && !this.current(group, this.settings)?.solution.detail;
    this.plotted = isLacking ? this.begin([group], true) : undefined;
  }

  /** Queues batches until each worker has one in progress and one to follow. */
  private fill(): void {
    while (this.batches.size < 2 * WORKERS) {
      const { value: groups } = this.waiting.next();
      if (!groups) return;
      this.batches.add(this.begin(groups, false));
    }
  }

  private begin(groups: Group[], isDetailed: boolean): Job {
    const job = { groups, settings: this.settings, stop: new AbortController() };
    const rows = groups.map(({ entries, settings }) => ({ entries, settings }));
    const terms: Terms = { signal: job.stop.signal, pace: isDetailed ? "urgent" : undefined };
    void inWorker((solver) => solver.solve(rows, job.settings, isDetailed), terms)
      .catch((error) => groups.map(() => unsolved(messageOf(error))))
      .then((solutions) => job.stop.signal.aborted || this.finish(job, solutions));
    return job;
  }

  private finish(job: Job, solutions: Solution[]): void {
    const { groups, settings } = job;
    groups.forEach((group, index) => {
      const isNews = this.isWanted(group, job) && !this.current(group, settings)?.solution.detail;
      if (isNews) this.known.set(group.name, { group, settings, solution: solutions[index] ?? unsolved() });
    });
    const wasPlotted = job === this.plotted;
    if (wasPlotted) this.plotted = undefined;
    this.batches.delete(job);
    this.fill();
    this.onSolved(wasPlotted || this.batches.size === 0);
  }
}
