import { siteLink } from './links.ts';

/** A browser may take its time to change over. By then a reload could lose an answer or an open file. */
function reloadIfUntouched(workers: ServiceWorkerContainer): void {
  const touched = new AbortController();
  for (const type of ['pointerdown', 'keydown', 'drop']) {
    addEventListener(type, () => touched.abort(), { capture: true, signal: touched.signal });
  }
  workers.addEventListener('controllerchange', () => location.reload(), { signal: touched.signal });
}

/** Moves to a release that is already downloaded. */
async function takeWaitingRelease(workers: ServiceWorkerContainer): Promise<void> {
  const waiting = (await workers.getRegistration(siteLink()))?.waiting;
  if (!waiting || !workers.controller) return;
  reloadIfUntouched(workers);
  waiting.postMessage('take-over');
}

/** Saves the whole course for use offline, once the page has loaded and has nothing else to do. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Where the browser refuses, as some do in private windows, the site works online as before.
  const carryOn = (): void => {};
  takeWaitingRelease(navigator.serviceWorker).catch(carryOn);
  const register = (): void =>
    void navigator.serviceWorker
      .register(siteLink('sw.js'), { updateViaCache: 'none' })
      .catch(carryOn);
  addEventListener('load', () => (window.requestIdleCallback ?? setTimeout)(register));
}
