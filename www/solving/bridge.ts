// The page's only interface to its workers: a task queue for a small pool of workers, which are started on demand.
import { wrap, type Remote } from "comlink";
import "./errors.js";
import { firstModule } from "./first-module.js";
import type { Solver } from "./solver.js";

export interface Terms {
  /** An aborted task is rejected with the signal's reason. */
  signal?: AbortSignal;
  /** An urgent task goes to the front of the queue. A long task leaves the first worker free for urgent ones. */
  pace?: "urgent" | "long";
}

interface Task extends Terms {
  work(solver: Remote<Solver>): Promise<void>;
  reject(reason: unknown): void;
}

export const WORKERS = Math.max(2, Math.min(4, navigator.hardwareConcurrency || 2));

/** The milliseconds for which an aborted task may run on. Stopping it costs a new worker. */
const GRACE = 300;

/** The consecutive failures to start a worker after which the page stops adding workers. */
const TRIES = 3;

let failedStarts = 0;
let capacity = WORKERS;

const queue: Task[] = [];
const lanes = new Set<Lane>();

class Lane {
  private readonly worker = new Worker("solver.js", { type: "module" });
  private readonly solver = wrap<Solver>(this.worker);
  private task?: Task;
  state: "starting" | "idle" | "working" = "starting";

  constructor(readonly isFirst: boolean) {
    this.worker.onerror = () => this.fail(new Error("the page's worker stopped, or could not start"));
    firstModule()
      .then((module) => this.solver.start(module))
      .then(
        () => {
          failedStarts = 0;
          this.rest();
        },
        (error) => this.fail(error),
      );
  }

  suits({ pace }: Task): boolean {
    return pace !== "long" || !this.isFirst || capacity === 1;
  }

  take(task: Task): void {
    [this.state, this.task] = ["working", task];
    task.signal?.addEventListener("abort", () => setTimeout(() => this.task === task && this.end(), GRACE));
    void task
      .work(this.solver)
      .catch(task.reject)
      .then(() => this.rest());
  }

  private rest(): void {
    [this.state, this.task] = ["idle", undefined];
    dispatch();
  }

  private fail(error: unknown): void {
    if (!lanes.delete(this)) return;
    this.task?.reject(error);
    if (this.state === "starting" && ++failedStarts >= TRIES) doWithoutMore(error);
    this.end();
  }

  private end(): void {
    this.worker.terminate();
    lanes.delete(this);
    dispatch();
  }
}

/** Limits the pool to the existing workers. If there are none, the queued tasks fail and the next task tries again. */
function doWithoutMore(error: unknown): void {
  capacity = lanes.size || WORKERS;
  if (lanes.size > 0) return;
  failedStarts = 0;
  queue.splice(0).forEach((task) => task.reject(error));
}

function addLane(): Lane {
  const lane = new Lane(![...lanes].some(({ isFirst }) => isFirst));
  lanes.add(lane);
  return lane;
}

function dispatch(): void {
  const awaited = new Set<Lane>();
  for (const task of [...queue]) {
    const find = (state: Lane["state"]): Lane | undefined =>
      [...lanes].find((lane) => lane.state === state && lane.suits(task) && !awaited.has(lane));
    const idle = find("idle");
    if (idle) idle.take(...(queue.splice(queue.indexOf(task), 1) as [Task]));
    else if (find("starting") ?? lanes.size < capacity) awaited.add(find("starting") ?? addLane());
  }
}

/** Starts the first worker ahead of any task. */
export const startWorkers = (): void => void (lanes.size === 0 && addLane());

export function inWorker<Result>(work: (solver: Remote<Solver>) => Promise<Result>, terms: Terms = {}): Promise<Result> {
  return new Promise((resolve, reject) => {
    const { signal, pace } = terms;
    signal?.throwIfAborted();
    const task: Task = { ...terms, work: (solver) => work(solver).then(resolve), reject };
    signal?.addEventListener("abort", () => {
      if (queue.includes(task)) queue.splice(queue.indexOf(task), 1);
      reject(signal.reason);
    });
    queue.splice(pace === "urgent" ? 0 : queue.length, 0, task);
    dispatch();
  });
}
