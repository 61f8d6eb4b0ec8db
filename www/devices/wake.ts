/** Keeps the screen on until the signal is aborted. */
export function keepAwake(signal: AbortSignal): void {
  const request = (): void =>
    void navigator.wakeLock?.request().then(
      (lock) => (signal.aborted ? lock.release() : signal.addEventListener("abort", () => void lock.release())),
      () => undefined,
    );
  request();
  // The browser releases the wake lock whenever the page is hidden.
  document.addEventListener("visibilitychange", request, { signal });
}
