// What the live page is doing: which drive it shows, where that comes from, and its region so far.
import { signal } from "@preact/signals";
import type { Located } from "littrow";
import { download } from "../devices/download.js";
import type { Listener } from "../devices/finders.js";
import { keepAwake } from "../devices/wake.js";
import { Drive, type Bearing, type Filters } from "../model/drive.js";
import { exampleDrive } from "../model/example-drive.js";
import { thinned } from "../model/thinned.js";
import { inWorker } from "../solving/bridge.js";
import { forget, record, recorded } from "../storage/recording.js";
import { messageOf } from "../text/sentences.js";
import { ask, dismiss, notify } from "./notices.js";

export interface Live {
  located?: Located;
  failure?: string;
  /** The user's own recording, or a replay, which is not recorded. */
  drive: Drive;
  replay?: string;
  filters: Filters;
  /** The bearings that count, as they were when the picture was last brought up to date. */
  shown: Bearing[];
  paused: boolean;
  link?: { name: string; lastBearing?: number; drop?: { why: string; retryAt: number } };
}

/** The most bearings that a region is found from, and the milliseconds between pictures and between rows of a replay. */
const SOLVED = 1200;
const PICTURE = 300;
const REPLAYED = 60;

/** A replay of any length takes about so many steps. */
const STEPS = 400;

let own: Drive;
let source = new AbortController();

/** The finding of the region that is under way, and whether bearings have come since it began. */
let solving: AbortController | undefined;
let isBehind = false;

/** It is set once the library has started. */
export const live = signal<Live>(undefined as never);

export function changeLive(changes: Partial<Live>): void {
  // A region of other bearings than these must not be shown.
  if (changes.drive ?? changes.filters) {
    solving?.abort();
    [solving, isBehind] = [undefined, true];
  }
  live.value = { ...live.value, ...(changes.drive && { located: undefined, failure: undefined, shown: [] }), ...changes };
}

async function refresh(): Promise<void> {
  const { drive, filters, paused } = live.value;
  // The status tells of the time that has passed.
  if (!isBehind || solving || paused) return changeLive({});
  const shown = drive.chosen(filters);
  isBehind = false;
  changeLive({ shown, ...(shown.length === 0 && { located: undefined, failure: undefined }) });
  if (shown.length === 0) return;
  const [stop, observations] = [(solving = new AbortController()), thinned(shown, SOLVED).map(({ observation }) => observation)];
  const answer = await inWorker((solver) => solver.locate(observations, { robust: true, date: Date.now() }), stop).then(
    (located) => ({ located: { ...located, residuals: [] }, failure: undefined }),
    (error) => ({ located: undefined, failure: messageOf(error) }),
  );
  if (stop.signal.aborted) return;
  solving = undefined;
  changeLive(answer);
}

function receive(drive: Drive, chunk?: string): number {
  const count = drive.take(chunk);
  isBehind ||= count > 0;
  return count;
}

/** Ends any connection or replay, and shows a drive. */
function turnTo(drive: Drive, changes: Partial<Live> = {}): AbortSignal {
  source.abort();
  source = new AbortController();
  changeLive({
    replay: undefined,
    link: undefined,
    paused: false,
    ...(drive !== live.value.drive && { drive, filters: { stretches: [] } }),
    ...changes,
  });
  return source.signal;
}

export const stopLive = (): void => void turnTo(own);

export function connect(name: string, run: (listener: Listener, signal: AbortSignal) => Promise<void>): void {
  const link: NonNullable<Live["link"]> = { name };
  const signal = turnTo(own, { link });
  keepAwake(signal);
  const onText = (text: string, isOld = false): void => {
    record(text).then(
      () => dismiss("storage"),
      () => notify("storage", "The browser's storage is full or blocked, so this drive will not survive a reload. Save it."),
    );
    if (receive(own, text) > 0 && !isOld) link.lastBearing = Date.now();
  };
  void run({ onText, onOpen: () => (link.drop = undefined), onDrop: (why, retryAt) => (link.drop = { why, retryAt }) }, signal);
}

async function play(name: string, chunks: Iterable<string | Promise<string>>): Promise<void> {
  const drive = new Drive();
  const signal = turnTo(drive, { replay: name });
  for (const chunk of chunks) {
    do await new Promise((wake) => setTimeout(wake, REPLAYED));
    while (live.value.paused && !signal.aborted);
    if (signal.aborted) return;
    receive(drive, await chunk);
  }
  receive(drive);
  if (drive.count === 0) notify("replay", `${name} holds no bearings of a KrakenSDR, or of Agrelo's among NMEA sentences.`);
}

export const playExample = (): void => void play("a made-up drive", exampleDrive());

export function playFile(file: File): void {
  function* parts(): Generator<Promise<string>> {
    const size = Math.max(2000, Math.ceil(file.size / STEPS));
    for (let start = 0; start < file.size; start += size) yield file.slice(start, start + size).text();
  }
  dismiss("replay");
  play(file.name, parts()).catch((error) => notify("replay", `${file.name} could not be read: ${messageOf(error)}.`));
}

export async function saveDrive(): Promise<void> {
  const parts: Blob[] = [];
  for await (const chunk of recorded()) parts.push(new Blob([chunk]));
  download(`drive ${new Date().toISOString().slice(0, 10)}.txt`, parts);
}

export async function beginAfresh(): Promise<void> {
  if (!(await ask("Delete the recorded drive from this browser? Save it first if you want it.", "Delete it"))) return;
  turnTo((own = new Drive()));
  await forget();
}

export async function startLive(): Promise<void> {
  own = new Drive();
  live.value = { drive: own, filters: { stretches: [] }, shown: [], paused: false };
  for await (const chunk of recorded()) receive(own, chunk);
  setInterval(() => void refresh(), PICTURE);
  void refresh();
}
