// What the live page is doing: which drive it shows, where that comes from, and its region so far.
import type { Listener } from "../devices/finders.js";
import { Drive, thinned, type Bearing, type Filters } from "../model/drive.js";
import { exampleDrive } from "../model/example-drive.js";
import { download } from "../shared/dom.js";
import { ask, dismiss, notify } from "../shared/notices.js";
import { forget, record, recorded } from "../storage/recording.js";
import { messageOf } from "../text/sentences.js";
import type { Answer } from "./solver.js";

export interface Session extends Answer {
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
let draw: () => void;
let solver: Worker;
let [isStale, isSolving, epoch, asked] = [false, false, 0, 0];

export let session: Session;

export function change(changes: Partial<Session>): void {
  // A region of other bearings than these must not be shown.
  if (changes.drive ?? changes.filters) [epoch, isStale] = [epoch + 1, true];
  session = { ...session, ...(changes.drive && { located: undefined, failure: undefined, shown: [] }), ...changes };
  draw();
}

function refresh(): void {
  if (!isStale || isSolving || session.paused) return draw();
  const shown = session.drive.chosen(session.filters);
  [isStale, isSolving, asked] = [false, shown.length > 0, epoch];
  if (isSolving) solver.postMessage(thinned(shown, SOLVED).map(({ observation }) => observation));
  change({ shown, ...(!isSolving && { located: undefined, failure: undefined }) });
}

function take(drive: Drive, chunk?: string): number {
  const count = drive.take(chunk);
  isStale ||= count > 0;
  return count;
}

/** Ends any connection or replay, and shows a drive. */
function turnTo(drive: Drive, changes: Partial<Session> = {}): AbortSignal {
  source.abort();
  source = new AbortController();
  change({
    replay: undefined,
    link: undefined,
    paused: false,
    ...(drive !== session.drive && { drive, filters: { stretches: [] } }),
    ...changes,
  });
  return source.signal;
}

export const stop = (): void => void turnTo(own);

function keepAwake(signal: AbortSignal): void {
  const request = (): void =>
    void navigator.wakeLock?.request().then(
      (lock) => (signal.aborted ? lock.release() : signal.addEventListener("abort", () => void lock.release())),
      () => undefined,
    );
  request();
  // The browser lets go whenever the page is hidden.
  document.addEventListener("visibilitychange", request, { signal });
}

export function connect(name: string, run: (listener: Listener, signal: AbortSignal) => Promise<void>): void {
  const link: NonNullable<Session["link"]> = { name };
  const signal = turnTo(own, { link });
  keepAwake(signal);
  const onText = (text: string, isOld = false): void => {
    record(text).then(
      () => dismiss("storage"),
      () => notify("storage", "The browser's storage is full or blocked, so this drive will not survive a reload. Save it."),
    );
    if (take(own, text) > 0 && !isOld) link.lastBearing = Date.now();
  };
  void run({ onText, onOpen: () => (link.drop = undefined), onDrop: (why, retryAt) => (link.drop = { why, retryAt }) }, signal);
}

async function play(name: string, chunks: Iterable<string | Promise<string>>): Promise<void> {
  const drive = new Drive();
  const signal = turnTo(drive, { replay: name });
  for (const chunk of chunks) {
    do await new Promise((wake) => setTimeout(wake, REPLAYED));
    while (session.paused && !signal.aborted);
    if (signal.aborted) return;
    take(drive, await chunk);
  }
  take(drive);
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

export async function save(): Promise<void> {
  const parts: Blob[] = [];
  for await (const chunk of recorded()) parts.push(new Blob([chunk]));
  download(`drive ${new Date().toISOString().slice(0, 10)}.txt`, new Blob(parts));
}

export async function beginAfresh(): Promise<void> {
  if (!(await ask("Delete the recorded drive from this browser? Save it first if you want it.", { yes: "Delete it" }))) return;
  turnTo((own = new Drive()));
  await forget();
}

export async function start(listener: () => void): Promise<void> {
  [own, draw] = [new Drive(), listener];
  session = { drive: own, filters: { stretches: [] }, shown: [], paused: false };
  // The build makes this file an entry of its own.
  solver = new Worker("solver.js", { type: "module" });
  solver.onerror = () => change({ failure: "the page's worker could not start" });
  solver.onmessage = ({ data: { located, failure } }: MessageEvent<Answer>) => {
    isSolving = false;
    if (asked === epoch) change({ located, failure });
  };
  for await (const chunk of recorded()) take(own, chunk);
  setInterval(refresh, PICTURE);
  refresh();
}
