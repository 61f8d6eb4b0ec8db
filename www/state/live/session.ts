// A direction finder as the source of the open plot: which drive is shown, and where its data comes from.
import { batch, signal } from "@preact/signals";
import { download } from "../../devices/download.js";
import type { Listener } from "../../devices/finders.js";
import { keepAwake } from "../../devices/wake.js";
import { Drive, carOf, vehicleLine, type Bearing, type Filters } from "../../model/hunt/drive.js";
import { exampleDrive } from "../../model/hunt/example-drive.js";
import type { Entry } from "../../model/plot/entry.js";
import { EMPTY, type Plot } from "../../model/plot/plot.js";
import { thinned } from "../../model/chart/thinned.js";
import { writeEntry } from "../../model/rows/writing.js";
import { wholeLibrary } from "../../solving/whole-library.js";
import { forget, record, recorded } from "../../storage/recording.js";
import { messageOf } from "../../text/sentences.js";
import { car, liveOpening } from "../hunt/car.js";
import { ask, dismiss, notify } from "../notices.js";
import { isAwaited } from "../fixes/solved.js";
import * as store from "../plot/store.js";
import { placement, vehicleNow } from "./vehicle.js";

export interface Live {
  /** The user's own recording, or a replay, which is not recorded. */
  drive: Drive;
  replay?: string;
  filters: Filters;
  /** The number of bearings that passed the filters when the plot was last updated. */
  counting: number;
  paused: boolean;
  link?: { name: string; lastBearing?: number; drop?: { why: string; retryAt: number } };
}

/** The most bearings that a region is found from, and the milliseconds between pictures and between rows of a replay. */
const SOLVED = 1200;
const PICTURE = 300;
const REPLAYED = 60;

/** The approximate number of steps in a replay of any length. */
const STEPS = 400;

let own: Drive;
let source = new AbortController();

/** Whether the plot lacks some change of the drive or the filters. */
let isBehind = false;

/** The row of each bearing in the plot. */
let rows = new Map<Bearing, Entry>();

/** The state of the live session. It is set once the library has started. */
export const live = signal<Live>(undefined as never);

const DRIVE_PLOT: Plot = {
  ...EMPTY,
  title: "Drive",
  entries: [],
  settings: { task: "transmitter", robust: true },
  view: { units: "metric" },
};

/** The most points of the track. */
const TRACK = 400;

export function changeLive(changes: Partial<Live>): void {
  isBehind ||= Boolean(changes.drive ?? changes.filters) || "link" in changes;
  live.value = { ...live.value, ...changes };
  // Clear the previous drive's region while the new drive's is computed.
  if (changes.drive) store.feed([]);
}

/** Feeds new bearings to the plot, but only after its last fix has arrived, so that a slow solve is not cancelled repeatedly. */
function refresh(): void {
  const { drive, filters, paused } = live.value;
  // Update the status anyway, because it shows the elapsed time.
  if (!isBehind || paused || isAwaited.value) return changeLive({});
  const chosen = drive.chosen(filters);
  rows = new Map(thinned(chosen, SOLVED).map((one) => [one, rows.get(one) ?? writeEntry(one.observation)]));
  isBehind = false;
  const [vehicle, byTrack] = [live.value.link && vehicleNow(), carOf(drive.bearings)];
  const facing =
    vehicle?.heading === undefined
      ? byTrack?.facing
      : ({ bearing: vehicle.heading, isMagnetic: vehicle.magnetic, by: "car" } as const);
  batch(() => {
    car.value = {
      isMoving: Boolean(live.value.link ?? live.value.replay),
      standpoint: vehicle ? { position: vehicle.position, facing } : byTrack,
      track: thinned(chosen, TRACK).map(({ station }) => station),
    };
    store.feed([...rows.values()]);
    changeLive({ counting: chosen.length });
  });
}

function receive(drive: Drive, chunk?: string): number {
  const count = drive.take(chunk);
  // The car moves on while the transmitter is silent.
  isBehind ||= count > 0 || placement.value.source === "phone";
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

/** Connects to a finder. If the source gives whole lines, lines with the receiver's position may be inserted between them. */
export function connect(
  name: string,
  run: (listener: Listener, signal: AbortSignal) => Promise<void>,
  isWholeLines = false,
): void {
  const link: NonNullable<Live["link"]> = { name };
  const signal = turnTo(own, { link });
  keepAwake(signal);
  const onText = (received: string, isOld = false): void => {
    const placing = vehicleLine(isOld ? undefined : vehicleNow());
    const text = (isWholeLines && placing !== own.vehicleLine ? placing : "") + received;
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

/** Opens the recorded drive as the plot. The drive and any connection stay open until another plot is opened. */
export async function openLive(isExample: boolean): Promise<void> {
  await wholeLibrary();
  own = new Drive();
  for await (const chunk of recorded()) receive(own, chunk);
  batch(() => {
    store.open(DRIVE_PLOT, "borrowed");
    liveOpening.value = store.opening.value;
    live.value = { drive: own, filters: { stretches: [] }, counting: 0, paused: false };
    car.value = { track: [] };
  });
  const [timer, opening] = [setInterval(refresh, PICTURE), store.opening.value];
  const unfollow = store.opening.subscribe((now) => {
    if (now === opening) return;
    clearInterval(timer);
    source.abort();
    unfollow();
  });
  refresh();
  if (isExample) playExample();
}
