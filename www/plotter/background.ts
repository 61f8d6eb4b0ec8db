import type { Request } from "../model/import/reading.js";
import type { Plot } from "../model/plot.js";

export type Job = { plot: Plot } | { request: Request };
export type Reply = { progress: number } | { result: unknown } | { error: string };

/** Does a job in a worker of its own, whose memory goes with it. An aborted job never settles. */
export function inBackground<T>(job: Job, signal: AbortSignal, onProgress?: (share: number) => void): Promise<T> {
  // The build makes this file an entry of its own, so that it shares the library's script with the page.
  const worker = new Worker("worker.js", { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  worker.postMessage(job);
  return new Promise<T>((resolve, reject) => {
    worker.onerror = () => reject(new Error("the page's worker could not start"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) onProgress?.(data.progress);
      else if ("error" in data) reject(new Error(data.error));
      else resolve(data.result as T);
    };
  }).finally(() => worker.terminate());
}
