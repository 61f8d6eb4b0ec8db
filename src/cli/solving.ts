// A log's groups, solved a batch at a time on every core. This file is also each worker's program.
import { Worker, isMainThread, parentPort } from "node:worker_threads";
import { LittrowError, init, type ExportOptions, type Observation, type OutputFormat, type Refusal } from "littrow";
import { call, type Result } from "#engine";

export type Part = Result<"export_part">;

export interface Job {
  observations: Observation[];
  format: OutputFormat;
  options: ExportOptions;
}

type Reply = { part: Part } | Refusal;

/** The batches that each worker is given ahead, so that it never waits and few results do. */
const AHEAD = 3;

const solve = ({ observations, format, options }: Job): Part => call("export_part", observations, format, options);

/** A worker, which answers in the order in which it is asked. */
class Thread {
  private readonly worker = new Worker(new URL(import.meta.url));
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor() {
    this.worker.on("message", (reply: Reply) => this.waiting.shift()?.(reply));
    this.worker.on("error", ({ message }: Error) =>
      this.waiting.splice(0).forEach((settle) => settle({ code: "internal", message })),
    );
  }

  get load(): number {
    return this.waiting.length;
  }

  ask(job: Job): Promise<Reply> {
    this.worker.postMessage(job);
    return new Promise((settle) => this.waiting.push(settle));
  }

  end(): void {
    void this.worker.terminate();
  }
}

/** The part of each job, in order. */
export async function* solved(jobs: Job[], most: number): AsyncGenerator<Part> {
  if (Math.min(most, jobs.length) < 2) {
    for (const job of jobs) yield solve(job);
    return;
  }
  const threads = Array.from({ length: Math.min(most, jobs.length) }, () => new Thread());
  const ask = (job: Job): Promise<Reply> => threads.reduce((idlest, one) => (one.load < idlest.load ? one : idlest)).ask(job);
  let asked = AHEAD * threads.length;
  const replies = jobs.slice(0, asked).map(ask);
  try {
    for (let reply = await replies.shift(); reply; reply = await replies.shift()) {
      if (!("part" in reply)) throw new LittrowError(reply.code, reply.message, reply);
      replies.push(...jobs.slice(asked, ++asked).map(ask));
      yield reply.part;
    }
  } finally {
    threads.forEach((thread) => thread.end());
  }
}

if (!isMainThread) {
  await init();
  parentPort?.on("message", (job: Job) => {
    try {
      parentPort?.postMessage({ part: solve(job) } satisfies Reply);
    } catch (error) {
      const { code, message, path, detail, reason } = error as LittrowError;
      parentPort?.postMessage({ code, message, path, detail, reason } satisfies Reply);
    }
  });
}
