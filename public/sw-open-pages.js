// Part of the service worker. An open page loads its parts and workers on demand, so it needs its own release's files
// even after another tab has moved on to the next release.
const { scope } = self.registration
const CURRENT = `workbox-precache-v2-${scope}`
const EARLIER = `earlier-releases-${scope}`

async function openPages() {
  const pages = await self.clients.matchAll({ includeUncontrolled: true })
  return pages.filter(({ url }) => [scope, `${scope}index.html`].includes(url.split(/[?#]/)[0]))
}

/** Workbox deletes these files when the new release takes over. */
async function setCurrentFilesAside() {
  if (!self.registration.active) return
  const [current, earlier] = await Promise.all([caches.open(CURRENT), caches.open(EARLIER)])
  for (const request of await current.keys()) {
    if (request.url.startsWith(`${scope}assets/`)) await earlier.put(request, await current.match(request))
  }
}

/** The page that has started may be closed again by now, so a single open page need not be that one. */
async function dropUnusedFiles(started) {
  const { installing, waiting } = self.registration
  if (installing || waiting) return
  if ((await openPages()).every(({ id }) => id === started.id)) await caches.delete(EARLIER)
}

self.addEventListener('install', (event) => event.waitUntil(setCurrentFilesAside()))

// Sent by each page as it starts. If it is the only one, no page of an earlier release is left.
self.addEventListener('message', (event) => {
  if (event.data?.type === 'STARTED') event.waitUntil(dropUnusedFiles(event.source))
  if (event.data?.type === 'COUNT_PAGES')
    event.waitUntil(openPages().then(({ length }) => event.ports[0].postMessage(length)))
})
