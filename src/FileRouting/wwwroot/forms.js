// Asks before a changed form that has data-route-confirm is left.
import { MODAL, reopenModals, updateModal } from './markup.js';
import { on, state, withoutAnchor, withoutModal } from './state.js';

/** @type {Set<HTMLFormElement>} */
export const changedForms = new Set();

/** @param {boolean} [onlyInModal] */
const formsAtRisk = onlyInModal =>
  [...changedForms].filter(form => form.isConnected && form.dataset.routeConfirm != null && (!onlyInModal || form.closest(MODAL)));

/** @param {HTMLAnchorElement} link */
export function mayFollow(link) {
  if (link.hash && withoutAnchor(link.href) == withoutAnchor(location.href)) return true;

  // An interactive router keeps the page as it is while a modal opens and closes.
  const forms = formsAtRisk(state.router && withoutModal(link.href) == withoutModal(location.href));
  if (forms[0] && !confirm(forms[0].dataset.routeConfirm || 'Leave without saving?')) {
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
    if (form?.matches('[data-route-confirm]')) changedForms.add(form);
  });
  on('reset', event => changedForms.delete(/** @type {HTMLFormElement} */ (event.target)));
  on('submit', event => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    changedForms.delete(form);
    if (form.closest(MODAL)) state.router?.invokeMethodAsync('ForgetShown');
  });
  on('beforeunload', event => formsAtRisk()[0] && event.preventDefault());
}
