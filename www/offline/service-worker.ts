// Keeps one whole version of the site for use with no signal. The build fills in the two constants.
declare const self: ServiceWorkerGlobalScope;
declare const VERSION: string;
declare const FILES: string[];

// Two copies of the site on one host keep apart.
const PREFIX = `littrow ${self.registration.scope} `;
const NAME = PREFIX + VERSION;

/** The cells of the coast and of the lights are kept as they are seen, and outlast a new version. */
const CELLS = "littrow-coast-2";
const FOLDERS = ["coast/", "lights/"].map((folder) => self.registration.scope + folder);

/** The cells of an earlier, coarser coast are still used while there is no signal. */
const FORMER_CELLS = "littrow-coast-1";

async function cell(request: Request): Promise<Response> {
  const cache = await caches.open(CELLS);
  const kept = await cache.match(request, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request).catch(() => Response.error());
  if (response.ok) await cache.put(request, response.clone()).catch(() => undefined);
  return response.ok ? response : ((await caches.match(request, { cacheName: FORMER_CELLS, ignoreVary: true })) ?? response);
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
    event.respondWith(FOLDERS.some((folder) => url.startsWith(folder)) ? cell(event.request) : respond());
});

export {};
