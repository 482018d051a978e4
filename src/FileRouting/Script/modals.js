// Dialogs. Under a static router the script fetches and adds one itself, so that the page behind does not load again.
import { beforePageChanges } from './drafts.js';
import { ENHANCED_PAGE, needsBlazor, PAGE_HEADER } from './interop.js';
import { entryKey, findAll, pathOf, state, withoutAnchor, withoutModal } from './state.js';

export const MODAL = 'dialog[data-route-modal]';

// See ModalRequest.cs.
export const ALONE_HEADER = 'FileRouting-Modal';

/** @type {Element | null | undefined} */
let ownDialog;

// Whether a form has been sent since the page was loaded, which may have changed what it shows.
let hasWritten = false;

/** For Forward: the page that was behind a dialog, by the dialog's history entry. @type {Map<string, string>} */
const pagesBehind = new Map();

export const noteWrite = () => (hasWritten = true);

/** @param {Element | null | undefined} link */
export const opensAsModal = link => link?.getAttribute('data-route-open') == 'modal';

// The URL of the page that fills the window.
export const pageUrl = () => state.behindUrl ?? state.shownUrl;

/**
 * The page that a URL's own page should open over, if any.
 * @param {string} url
 */
export function behindFor(url) {
  const isAsked = opensAsModal(state.clickedLink) && state.clickedLink?.href == url;
  const isAgain = state.behindUrl ? pathOf(url) == pathOf(state.shownUrl) : pagesBehind.get(entryKey()) == state.shownUrl;
  return (isAsked || isAgain) && pathOf(url) != pathOf(pageUrl()) ? pageUrl() : undefined;
}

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
export const keepsPageBehind = url => withoutModal(url) == withoutModal(pageUrl()) && (hasModal(url) || hasModal(state.shownUrl) || !!state.behindUrl);

// A dialog that came with its page is Blazor's to remove, and a page that was cut off as it streamed must load again.
/** @param {string} url */
export const changesOnlyModal = url =>
  (behindFor(url) || (keepsPageBehind(url) && withoutAnchor(url) != withoutAnchor(state.shownUrl) && !state.replacing && !hasWritten)) &&
  !state.isStreaming &&
  findAll(MODAL).every(dialog => dialog == ownDialog);

/** @param {string} url */
export function headersFor(url) {
  const behind = behindFor(url);
  const value = behind ? withoutAnchor(behind).slice(location.origin.length) : hasModal(url) && '1';
  return { accept: ENHANCED_PAGE, ...(value && changesOnlyModal(url) && { [ALONE_HEADER]: value }) };
}

export function removeOwnDialog() {
  ownDialog?.remove();
  ownDialog = null;
  hasWritten = false;
}

/**
 * Gives true when the URL's modal is on screen. Otherwise the whole page is needed, which the server may have sent already.
 * @param {string} url
 * @param {() => Promise<Response | void>} fetchAlone
 * @param {AbortSignal | null} [signal]
 */
export async function changeModal(url, fetchAlone, signal) {
  let dialog;
  const behind = behindFor(url);
  if (behind || hasModal(url)) {
    const response = await fetchAlone();
    if (!response || ![200, 422].includes(response.status) || !response.headers.has(PAGE_HEADER)) return;
    if (!response.headers.has(ALONE_HEADER)) return response;
    const html = await response.text();
    dialog = new DOMParser().parseFromString(html, 'text/html').querySelector(MODAL);
    if (dialog && needsBlazor(html, dialog)) return;
  }
  signal?.throwIfAborted();
  beforePageChanges();
  ownDialog?.remove();
  if (behind) pagesBehind.set(entryKey(), behind);
  ownDialog = dialog;
  if (dialog) document.body.append(dialog);
  return true;
}
