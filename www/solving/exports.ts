// A file of some groups' fixes, written a batch at a time on all the workers.
import type { ExportOptions, OutputFormat } from "littrow";
import { joined } from "../model/fixes/exports.js";
import { batchesOf, type Group } from "../model/plot/groups.js";
import type { OnProgress } from "../model/import/reading.js";
import type { Settings } from "../model/plot/plot.js";
import { inWorker } from "./bridge.js";
import { BATCH } from "./solutions.js";

export interface Exported {
  texts: string[];
  /** The number of rows left out because they are incomplete or have errors. */
  omitted: number;
}

export async function exported(
  groups: Group[],
  settings: Settings,
  format: OutputFormat,
  options: ExportOptions,
  { signal, onProgress }: { signal: AbortSignal; onProgress: OnProgress },
): Promise<Exported> {
  const batches = [...batchesOf(groups, 2 * BATCH)];
  let done = 0;
  const parts = await Promise.all(
    batches.map(async (batch) => {
      const part = await inWorker((solver) => solver.exportPart(batch, settings, format, options), { signal });
      onProgress(++done / batches.length);
      return part;
    }),
  );
  return {
    texts: joined(parts.flatMap(({ pieces }) => pieces)),
    omitted: parts.reduce((sum, part) => sum + part.omitted, 0),
  };
}
