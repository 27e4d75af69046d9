// The service worker, which keeps the site for use with no network. A browser allows one only over HTTPS.
import { RELOAD, say } from "./status.js";

const workers = navigator.serviceWorker;
let isAsked = false;

// It fetches all that is still to come, so it is called only once the solver has started.
export function keepOffline() {
  if (isAsked) return;
  isAsked = true;
  workers
    ?.register("service-worker.js", { updateViaCache: "none" })
    // Chromium can leave a newer version waiting, if it came while the old one was busy serving the solver.
    .then((registration) => registration.waiting?.postMessage("take over"))
    .catch(() => {}); // the page works without it
}

export function watchForUpdates() {
  let isKept = Boolean(workers?.controller);
  workers?.addEventListener("controllerchange", () => {
    if (isKept) say("version", "A newer version has been published.", RELOAD);
    else say("version", "This page now works offline.", { passes: true });
    isKept = true;
  });
  if (isKept) workers.ready.then((registration) => registration.update()).catch(() => {}); // as it does when offline
}
