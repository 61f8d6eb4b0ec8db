// Does the long jobs away from the page.
import { init } from "littrow";
import { readContents } from "../model/import/reading.js";
import { messageOf } from "../text/sentences.js";
import type { Job, Reply } from "./background.js";
import { solve } from "./solve.js";

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data: job }: MessageEvent<Job>) => {
  try {
    await init();
    const onProgress = (progress: number): void => reply({ progress });
    reply({ result: "plot" in job ? solve(job.plot) : readContents(job.request, onProgress) });
  } catch (error) {
    reply({ error: messageOf(error) });
  }
};
