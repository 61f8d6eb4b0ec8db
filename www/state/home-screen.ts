// Telling the user of an iPhone or an iPad, once, how to keep the page's plots from being deleted.
import { notify } from "./notices.js";

const KEY = "littrow.home-screen";

export function adviseHomeScreen(): void {
  try {
    if (localStorage.getItem(KEY)) return;
    localStorage.setItem(KEY, JSON.stringify({ version: 1 }));
  } catch {
    // Blocked storage is reported when the plot is saved.
    return;
  }
  notify(
    "home-screen",
    "Safari may delete your plots if you do not visit for a week. To keep them, tap its Share button, then Add to Home Screen, and work from there. Plots made here do not move with it, so save any that you need.",
  );
}
