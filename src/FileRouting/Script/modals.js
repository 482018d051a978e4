// Dialogs. Under a static router the script fetches and adds one itself, so that the page behind does not load again.
import { ENHANCED_PAGE, needsBlazor, PAGE_HEADER } from './interop.js';
import { findAll, state, withoutAnchor, withoutModal } from './state.js';

export const MODAL = 'dialog[data-route-modal]';

// See PageOperation.cs.
const ALONE_HEADER = 'FileRouting-Modal';

/** @type {Element | null | undefined} */
let ownDialog;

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

/** @param {string} url */
const hasModal = url => withoutModal(url) != withoutAnchor(url);

/** @param {string} url */
export const keepsPageBehind = url => withoutModal(url) == withoutModal(state.shownUrl) && (hasModal(url) || hasModal(state.shownUrl));

// A dialog that came with its page is Blazor's to remove, and a page that was cut off as it streamed must load again.
/** @param {string} url */
export const changesOnlyModal = url =>
  keepsPageBehind(url) && withoutAnchor(url) != withoutAnchor(state.shownUrl) && !state.isStreaming && findAll(MODAL).every(dialog => dialog == ownDialog);

/** @param {string} url */
export const headersFor = url => ({ accept: ENHANCED_PAGE, ...(changesOnlyModal(url) && hasModal(url) && { [ALONE_HEADER]: '1' }) });

export function removeOwnDialog() {
  ownDialog?.remove();
  ownDialog = null;
}

/**
 * Gives true when the URL's modal is on screen. Otherwise the whole page is needed, which the server may have sent already.
 * @param {string} url
 * @param {() => Promise<Response | void>} fetchAlone
 * @param {AbortSignal | null} [signal]
 */
export async function changeModal(url, fetchAlone, signal) {
  let dialog;
  if (hasModal(url)) {
    const response = await fetchAlone();
    if (response?.status != 200 || !response.headers.has(PAGE_HEADER)) return;
    if (!response.headers.has(ALONE_HEADER)) return response;
    const html = await response.text();
    dialog = new DOMParser().parseFromString(html, 'text/html').querySelector(MODAL);
    if (dialog && needsBlazor(html, dialog)) return;
  }
  signal?.throwIfAborted();
  removeOwnDialog();
  if (dialog) document.body.append((ownDialog = dialog));
  return true;
}
