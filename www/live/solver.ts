// Finds the region away from the page.
import { init, locate, type Located, type Observation } from "littrow";
import { messageOf } from "../text/sentences.js";

export type Answer = { located?: Located; failure?: string };

onmessage = async ({ data }: MessageEvent<Observation[]>) => {
  try {
    await init();
    postMessage({ located: { ...locate(data, { robust: true, date: Date.now() }), residuals: [] } } satisfies Answer);
  } catch (error) {
    postMessage({ failure: messageOf(error) } satisfies Answer);
  }
};
