// Forms that ask before they are left.
import { MODAL, opensAsModal, pageUrl, reopenModals, updateModal } from './modals.js';
import { findAll, on, state, withoutAnchor, withoutModal } from './state.js';

// What Blazor's inputs and validation components write for text that has been refused, and so is not saved.
// From .NET 11 on, a static form has an empty message for each field.
const REFUSED = '[aria-invalid=true],.validation-message:not(:empty)';

/** @type {Set<HTMLElement>} */
export const changedForms = new Set();

/** The changed form that was submitted last. @type {HTMLElement | null} */
let sentForm = null;

// Its text has not reached the server, so leaving would lose it after all.
export const noteUnsent = () => sentForm && changedForms.add(sentForm);

/** @param {boolean} [onlyInModal] */
const formsAtRisk = onlyInModal =>
  findAll('form[data-route-confirm]').filter(
    form => form.dataset.routeConfirm && (changedForms.has(form) || form.querySelector(REFUSED)) && (!onlyInModal || form.closest(MODAL)),
  );

/** @param {HTMLAnchorElement} link */
export function mayFollow(link) {
  if (link.hash && withoutAnchor(link.href) == withoutAnchor(location.href)) return true;

  // The page keeps its text while a modal opens and closes.
  const keepsPage = opensAsModal(link) || (withoutModal(link.href) == withoutModal(pageUrl()) && link.href != location.href);
  return mayLeave(keepsPage && !!(state.router || state.isEnhanced) && !state.loadsWholePages);
}

/** @param {boolean} [onlyModal] */
export function mayLeave(onlyModal) {
  const forms = formsAtRisk(onlyModal);
  if (forms[0] && !confirm(forms[0].dataset.routeConfirm)) {
    reopenModals();
    updateModal();
    return false;
  }

  forms.forEach(form => changedForms.delete(form));
  state.leftOnPurpose = forms;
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
    sentForm = changedForms.delete(form) ? form : null;
    state.leftOnPurpose = [form];
    // Blazor has taken the submit, so the document stays.
    setTimeout(() => event.defaultPrevented && (state.leftOnPurpose = []));
    if (form.closest(MODAL)) state.router?.invokeMethodAsync('ForgetShown');
  });
  on('beforeunload', event => formsAtRisk().some(form => changedForms.has(form) || !state.leftOnPurpose?.includes(form)) && event.preventDefault());
}
