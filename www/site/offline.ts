import { notify } from "../state/notices.js";

/** A new version waits until the user asks for it, so that no page changes under their hands. */
export async function workOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const offer = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    const reload = (): void => {
      if (waiting.state !== "installed") return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("activate");
    };
    notify("update", "A new version of Littrow is ready.", { action: { text: "Reload to use it", run: reload } });
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}
