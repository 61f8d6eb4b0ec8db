// What the page has to tell the user, and to ask.
import { signal, type ReadonlySignal } from "@preact/signals";
import type { OnProgress } from "../model/import/reading.js";
import type { Details } from "../text/sentences.js";

export interface Notice {
  topic: string;
  text: string;
  details?: Details;
  /** The share of some work that is done. */
  progress?: ReadonlySignal<number | undefined>;
  /** An address to copy. */
  link?: string;
  action?: { text: string; run(): void };
}

export interface Asking {
  text: string;
  yes: string;
  answer(isYes: boolean): void;
}

export const notices = signal<readonly Notice[]>([]);
export const asking = signal<Asking | undefined>(undefined);

/** The number of running tasks whose end is worth waiting for. */
export const tasks = signal(0);

/** Shows a message until it is dismissed, or replaced by another on the same topic. */
export function notify(topic: string, text: string, more?: Omit<Notice, "topic" | "text">): void {
  notices.value = [...notices.peek().filter((one) => one.topic !== topic), { topic, text, ...more }];
}

export function dismiss(topic: string): void {
  if (notices.peek().some((one) => one.topic === topic)) notices.value = notices.peek().filter((one) => one.topic !== topic);
}

/** Puts a question whose default answer is no. */
export function ask(text: string, yes: string): Promise<boolean> {
  return new Promise<boolean>((answer) => (asking.value = { text, yes, answer })).finally(() => (asking.value = undefined));
}

export function counting<Result>(task: Promise<Result>): Promise<Result> {
  tasks.value = tasks.peek() + 1;
  return task.finally(() => (tasks.value = tasks.peek() - 1));
}

/** The milliseconds after which work shows its progress. */
const BRIEF = 150;

/** Does some work, with a bar and a way to cancel it if it is not brief. */
export async function withProgress<Result>(
  topic: string,
  text: string,
  cancel: () => void,
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const progress = signal<number | undefined>(undefined);
  const timer = setTimeout(() => notify(topic, text, { progress, action: { text: "Cancel", run: cancel } }), BRIEF);
  try {
    return await work((share) => (progress.value = share));
  } finally {
    clearTimeout(timer);
    if (notices.peek().some((one) => one.progress === progress)) dismiss(topic);
  }
}
