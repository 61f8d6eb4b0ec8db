// Keeps one whole version of the site for use with no signal. The build fills in the two constants.
declare const self: ServiceWorkerGlobalScope;
declare const VERSION: string;
declare const FILES: string[];

// Two copies of the site on one host keep apart.
const PREFIX = `littrow ${self.registration.scope} `;
const NAME = PREFIX + VERSION;

/** The cells of the detailed coast are kept as they are seen, and outlast a new version. */
const COAST = { cache: "littrow-coast-1", folder: `${self.registration.scope}coast/` };

async function cell(request: Request): Promise<Response> {
  const cache = await caches.open(COAST.cache);
  const kept = await cache.match(request, { ignoreVary: true });
  const response = kept ?? (await fetch(request));
  if (!kept && response.ok) await cache.put(request, response.clone()).catch(() => undefined);
  return response;
}

self.addEventListener("install", (event) => {
  event.waitUntil(caches.open(NAME).then((cache) => cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })))));
});

self.addEventListener("message", () => void self.skipWaiting());

self.addEventListener("activate", (event) => {
  const tidy = async (): Promise<void> => {
    for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== NAME) await caches.delete(name);
    await self.clients.claim();
  };
  event.waitUntil(tidy());
});

self.addEventListener("fetch", (event) => {
  const respond = async (): Promise<Response> => {
    const { origin, pathname } = new URL(event.request.url);
    const kept = await (await caches.open(NAME)).match(origin + pathname.replace(/\/$/, "/index.html"), { ignoreVary: true });
    // Some hosts redirect each .html to its bare name, and a page may not be answered with a redirected response.
    return kept?.redirected ? new Response(kept.body, kept) : (kept ?? fetch(event.request));
  };
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(self.registration.scope))
    event.respondWith(url.startsWith(COAST.folder) ? cell(event.request) : respond());
});

export {};
