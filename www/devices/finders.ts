// Connections to a direction finder. Each runs until it is aborted, and reconnects when it drops.
import { messageOf } from "../text/sentences.js";

export interface Listener {
  /** Receives text from the finder. `isOld` marks text that may date from before the connection. */
  onText(text: string, isOld?: boolean): void;
  onDrop(why: string, retryAt: number): void;
  onOpen(): void;
}

/** The part of the Web Serial API that this file uses. */
interface Port {
  readable: ReadableStream<Uint8Array> | null;
  open(options: { baudRate: number }): Promise<void>;
  close(): Promise<void>;
  getInfo?(): object;
}
export const serial = (navigator as { serial?: { requestPort(): Promise<Port>; getPorts?(): Promise<Port[]> } }).serial;

/** In milliseconds: the polling interval, the response timeout, and the first and longest waits before reconnecting. */
const POLL = 250;
const PATIENCE = 3000;
const BACKOFF = [500, 15_000] as const;

const sleep = (time: number): Promise<void> => new Promise((wake) => setTimeout(wake, time));

/** Repeats `work` until aborted, with exponential backoff after a failure. `work` calls `opened` whenever it has connected. */
async function persist(
  work: (opened: () => void) => Promise<void>,
  { onDrop, onOpen }: Listener,
  signal: AbortSignal,
): Promise<void> {
  let wait: number = BACKOFF[0];
  const opened = (): void => {
    wait = BACKOFF[0];
    if (!signal.aborted) onOpen();
  };
  while (!signal.aborted) {
    try {
      await work(opened);
    } catch (error) {
      if (signal.aborted) return;
      onDrop(
        error instanceof TypeError ? "it cannot be reached, or does not let a page read it" : messageOf(error),
        Date.now() + wait,
      );
      await sleep(wait);
      wait = Math.min(2 * wait, BACKOFF[1]);
    }
  }
}

/** Returns the URL of the bearings file of a KrakenSDR or its relay. A bare host means port 8081. */
export function krakenAddress(typed: string): URL | undefined {
  try {
    const url = new URL(typed.includes("://") ? typed : `http://${typed}${/:\d+(\/|$)/.test(typed) ? "" : ":8081"}`);
    return /^https?:$/.test(url.protocol) ? new URL("/DOA_value.html", url.origin) : undefined;
  } catch {
    return undefined;
  }
}

/** Polls a KrakenSDR's file. The file holds the latest row of each frequency, so only changed lines are passed on. */
export function poll(url: URL, listener: Listener, signal: AbortSignal): Promise<void> {
  let last: Set<string> | undefined;
  const once = async (opened: () => void): Promise<void> => {
    const timeout = AbortSignal.timeout(PATIENCE);
    try {
      const response = await fetch(url, { cache: "no-store", signal: timeout, referrerPolicy: "no-referrer" });
      if (!response.ok) throw new Error(`it answered ${response.status}`);
      const lines = (await response.text()).split(/[\r\n]+/).filter((line) => line.trim());
      const fresh = lines.filter((line) => !last?.has(line));
      opened();
      if (fresh.length > 0 && !signal.aborted) listener.onText(`${fresh.join("\n")}\n`, !last);
      // The file is empty for a moment whenever it is rewritten.
      if (lines.length > 0 || !last) last = new Set(lines);
    } catch (error) {
      throw timeout.aborted ? new Error("it has stopped answering") : error;
    }
    await sleep(POLL);
  };
  return persist(once, listener, signal);
}

/** Finds the chosen serial port. A cable that is plugged in again appears as a new port, which is recognised by its make. */
async function present(chosen: Port): Promise<Port> {
  const ports = await serial?.getPorts?.();
  if (!ports || ports.includes(chosen)) return chosen;
  const again = ports.find((port) => JSON.stringify(port.getInfo?.()) === JSON.stringify(chosen.getInfo?.()));
  if (!again) throw new Error("its cable is unplugged");
  return again;
}

export function listenTo(chosen: Port, baudRate: number, listener: Listener, signal: AbortSignal): Promise<void> {
  const once = async (opened: () => void): Promise<void> => {
    const port = await present(chosen);
    await port.open({ baudRate });
    opened();
    const decoder = new TextDecoder("ascii");
    const sink = new WritableStream<Uint8Array>({ write: (bytes) => listener.onText(decoder.decode(bytes)) });
    try {
      await port.readable?.pipeTo(sink, { signal });
    } finally {
      // A line that was cut by the drop must not run on into the next.
      if (!signal.aborted) listener.onText("\n");
      await port.close().catch(() => undefined);
    }
    throw new Error("the port has closed");
  };
  return persist(once, listener, signal);
}
