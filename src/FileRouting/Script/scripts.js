// The scripts of pages.
import { findAll } from './state.js';

/** @type {Map<string, Promise<unknown>>} */
const pageModules = new Map();
const loadedScripts = new Set();

/** @type {LeaveModule} */
function leaveModule(ready, src) {
  pageModules.delete(src);
  ready.then(cleanUp => typeof cleanUp == 'function' && cleanUp());
}

export const leavePageModules = () => pageModules.forEach(leaveModule);

export const noteLoadedScripts = () => findAll('script[data-route-src]').forEach(script => loadedScripts.add(script.dataset.routeSrc));

export function updateScripts() {
  for (const mark of findAll('[data-route-src]')) {
    const src = mark.dataset.routeSrc;
    if (!loadedScripts.has(src)) document.head.appendChild(Object.assign(document.createElement('script'), { src, async: false })).remove();
    loadedScripts.add(src);
  }
  const wanted = findAll('template[data-route-script]').map(mark => `${mark.dataset.routeScript}`);
  pageModules.forEach((ready, src) => wanted.includes(src) || leaveModule(ready, src));
  for (const src of wanted) {
    if (pageModules.has(src)) continue;
    /** @type {Promise<unknown>} */
    const ready = import(src)
      .then(module => pageModules.get(src) == ready && module.ready?.())
      .catch(reportError);
    pageModules.set(src, ready);
  }
}
