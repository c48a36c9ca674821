// Keeps one whole version of the site for use offline. A new one takes over only when all of it has arrived.

/** `build.js` fills these in: the folder of this version's parts, and their names. */
declare const VERSION: string;
declare const PARTS: string[];

// The page's types have no service worker's scope, so the little that is used of it is spelt out.
interface Events {
  install: { waitUntil(work: Promise<unknown>): void };
  activate: Events["install"];
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}
const scope = self as unknown as {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

const root = scope.registration.scope;
const FAMILY = `tpdc ${root} `;

async function install(): Promise<void> {
  const page = await fetch(`${root}index.html`, { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(VERSION)) throw new Error("The site is in the middle of an update.");
  const cache = await caches.open(FAMILY + VERSION);
  await cache.addAll(PARTS.map((name) => `${root}${VERSION}/${name}`));
  // It is made anew, because a browser refuses a stored page that came through a redirection.
  await cache.put(root, new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await scope.skipWaiting();
}

/** The version before this one stays, for a page that is loading just now. */
async function forgetOldVersions(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== FAMILY + VERSION);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const isPage = [root, `${root}index.html`].includes(request.url.replace(/[?#].*/, ""));
  const kept = await (isPage ? caches.match(root, { cacheName: FAMILY + VERSION }) : caches.match(request));
  return kept ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(forgetOldVersions()));
scope.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

export {};
