// Keeps the site for use with no network. The build puts FILES before this: each file's path, with its hash.
// A republished site changes FILES, and so this script, which is how a browser comes to know of it.

const { scope } = registration;
const opened = () => caches.open(`drafting ${scope}`);
const keyOf = (path) => `${scope}${path}?${FILES[path]}`;

// A version takes over only when all its files are here. Those that the last one had are not fetched again.
async function keepAll() {
  const cache = await opened();
  const waiting = Object.keys(FILES);
  async function keepSome() {
    for (let path; (path = waiting.pop()); ) {
      if (await cache.match(keyOf(path))) continue;
      // Some hosts add to the HTML that they serve, or redirect from index.html to its folder.
      const [address, integrity] = path === "index.html" ? [scope, ""] : [scope + path, FILES[path]];
      const response = await fetch(address, { cache: "no-cache", integrity });
      if (!response.ok || response.redirected) throw new Error(`${path} could not be fetched`);
      await cache.put(keyOf(path), response);
    }
  }
  await Promise.all([keepSome(), keepSome(), keepSome()]);
  await skipWaiting();
}

async function dropTheRest() {
  const [cache, wanted] = [await opened(), new Set(Object.keys(FILES).map(keyOf))];
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
  await clients.claim();
}

addEventListener("install", (event) => event.waitUntil(keepAll()));
addEventListener("message", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(dropTheRest()));
addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0].slice(scope.length) || "index.html";
  if (!request.url.startsWith(scope) || !Object.hasOwn(FILES, path)) return;
  event.respondWith(opened().then(async (cache) => (await cache.match(keyOf(path))) ?? fetch(request)));
});
