// Does what the rendered markup asks for: modals, and the scripts of pages.
import { findAll, state } from './state.js';

export const MODAL = 'dialog[data-route-modal]';

/** @type {Map<string, Promise<unknown>>} */
const pageModules = new Map();
const loadedScripts = new Set();

export const reopenModals = () => findAll(MODAL).forEach(dialog => dialog.toggleAttribute('open', true));

// The event comes a frame late, so a render may have opened the dialog again.
/** @param {Event} event */
export const onDialogClosed = event => findAll(MODAL + '>[data-route-close]').find(link => link.parentNode == event.target)?.click();

export function updateModal() {
  const [dialog] = findAll(MODAL + '[open]');
  if (dialog instanceof HTMLDialogElement && !dialog.matches(':modal')) {
    state.modalOpener ??= state.clickedLink ?? findAll(':focus')[0];
    // A dialog gives the focus back to what had it.
    state.modalOpener?.focus({ preventScroll: true });
    state.wantsFocus = dialog.open = false;
    dialog.showModal();
  } else if (!findAll(MODAL)[0]) {
    if (document.activeElement == document.body) state.modalOpener?.focus({ preventScroll: true });
    state.modalOpener = null;
  }
}

/** @type {(ready: Promise<unknown>, src: string) => void} */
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
