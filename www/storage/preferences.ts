// What the user has chosen for the whole site.

const KEY = "littrow.preferences";

export function keptNight(): boolean | undefined {
  try {
    const { night } = JSON.parse(localStorage.getItem(KEY) ?? "{}") as { night?: unknown };
    return typeof night === "boolean" ? night : undefined;
  } catch {
    return undefined;
  }
}

export function keepNight(night: boolean): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, night }));
  } catch {
    // The palette holds for this visit.
  }
}
