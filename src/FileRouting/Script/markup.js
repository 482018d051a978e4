// Modals, the scripts of pages, and forms that ask before they are left.
import { findAll, on, state, withoutAnchor, withoutModal } from './state.js';

const MODAL = 'dialog[data-route-modal]';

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

/** @type {Set<HTMLFormElement>} */
export const changedForms = new Set();

/** @param {boolean} [onlyInModal] */
const formsAtRisk = onlyInModal =>
  [...changedForms].filter(form => form.isConnected && form.dataset.routeConfirm && (!onlyInModal || form.closest(MODAL)));

/** @param {HTMLAnchorElement} link */
export function mayFollow(link) {
  if (link.hash && withoutAnchor(link.href) == withoutAnchor(location.href)) return true;

  // An interactive router keeps the page as it is while a modal opens and closes.
  const forms = formsAtRisk(state.router && withoutModal(link.href) == withoutModal(location.href));
  if (forms[0] && !confirm(forms[0].dataset.routeConfirm)) {
    reopenModals();
    updateModal();
    return false;
  }

  forms.forEach(form => changedForms.delete(form));
  return true;
}

export function watchForms() {
  on('input', event => {
    const { form } = /** @type {HTMLInputElement} */ (event.target);
    if (form?.dataset.routeConfirm) changedForms.add(form);
  });
  on('reset', event => changedForms.delete(/** @type {HTMLFormElement} */ (event.target)));
  on('submit', event => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    changedForms.delete(form);
    if (form.closest(MODAL)) state.router?.invokeMethodAsync('ForgetShown');
  });
  on('beforeunload', event => formsAtRisk()[0] && event.preventDefault());
}
