// Blazor's enhanced navigation gets its pages through here.
import { beforePageChanges, keepDraftsBehindModal } from './drafts.js';
import { ENHANCED_PAGE, PAGE_HEADER, REDIRECT_HEADER } from './interop.js';
import { mayLeave, noteUnsent } from './leaving.js';
import { ALONE_HEADER, behindFor, changeModal, changesOnlyModal, headersFor, keepsPageBehind, MODAL, noteWrite, removeOwnDialog } from './modals.js';
import { startTransition } from './navigation.js';
import { forget, forgetInEveryTab, plainFetch, prefetched } from './prefetch.js';
import { entryKey, state, withoutAnchor } from './state.js';
import { asPage, isAttachment, showOffline, trySave, unchangedPage } from './staying.js';

// See HeadWriter.cs.
const EXPORTED = 'meta[name=route-export]';

// See EnhancedNavigation.cs.
/** @type {KeepFragment} */
async function keepFragment(response, url, init) {
  const moved = response.headers.get(REDIRECT_HEADER);
  const target = new URL(moved ?? url, response.url || url);
  if (!target.hash || target.origin != location.origin || !(moved || response.redirected)) return response;
  if (moved) response = await plainFetch(target, { headers: { accept: ENHANCED_PAGE }, signal: init?.signal });
  return Object.defineProperties(response, { redirected: { value: true }, url: { value: response.url + target.hash } });
}

/**
 * A static host sends no header to say that a page is Blazor's, so an exported page says it in its head.
 * @param {Response} response
 */
async function recognizeExport(response) {
  if (!document.querySelector(EXPORTED) || !response.headers.get('content-type')?.startsWith('text/html')) return response;
  const html = await response.clone().text();
  return html.includes('name="route-export"') ? Object.defineProperty(asPage(html, response.url), 'redirected', { value: response.redirected }) : response;
}

/** @param {string} url @param {RequestInit | undefined} init @param {boolean} writes */
async function fetchPage(url, init, writes) {
  const signal = init?.signal;
  const isReturning = state.isReturning && entryKey() == state.shownKey;
  const entry = writes ? null : prefetched.get(withoutAnchor(url));
  state.isReturning = false;
  if (entry) {
    prefetched.delete(withoutAnchor(url));
    signal?.addEventListener('abort', () => entry.controller.abort());
  }
  forget();
  let response = entry && entry.expires > Date.now() && (await entry.response);
  if (isReturning) return unchangedPage('address');
  const opensPageAsModal = !writes && !!behindFor(url) && !state.behindUrl;
  if (opensPageAsModal) response = null;
  if (!writes && changesOnlyModal(url)) {
    const fetchAlone = async () => response || plainFetch(url, { headers: headersFor(url), redirect: 'manual', signal });
    const changed = await changeModal(url, fetchAlone, signal);
    if (changed === true) return unchangedPage('modal');
    response = changed;
  } else if (response && response.headers.has(ALONE_HEADER)) response = null;

  // The click did not ask, since the page was going to stay.
  if (opensPageAsModal && !mayLeave()) return unchangedPage('address');
  response = await keepFragment(await recognizeExport(response || (await plainFetch(url, init))), url, init);
  if (response.redirected || !response.headers.has(PAGE_HEADER)) forgetInEveryTab();
  // Blazor has the browser ask again for what is no page, but only after it has read all of the body.
  if (isAttachment(response)) return (await trySave(response, writes)) ? unchangedPage('address') : new Response();
  state.showsPrivate ||= response.headers.get('cache-control')?.includes('no-store');
  await startTransition();
  signal?.throwIfAborted();
  const keepsDrafts = !state.replacing && keepsPageBehind(response.url || url);
  if (keepsDrafts) keepDraftsBehindModal(response.redirected ? response.url : location.href);
  beforePageChanges(keepsDrafts);
  removeOwnDialog();
  return response;
}

/** @type {typeof fetch} */
export async function interceptFetch(input, init) {
  const request = input instanceof Request ? input : null;
  const url = request?.url ?? `${input}`;
  const writes = !/^(get|head)$/i.test(init?.method ?? request?.method ?? 'get') && !url.includes('_blazor');
  const navigates = new Headers(init?.headers).get('accept') == ENHANCED_PAGE;
  const sendsForm = writes && (navigates || new Headers(init?.headers).has('FileRouting-Action'));
  if (writes) forget();
  if (writes && document.querySelector(MODAL)) noteWrite();
  try {
    return await (navigates ? fetchPage(url, init, writes) : plainFetch(input, init));
  } catch (error) {
    if (sendsForm) noteUnsent();
    if (!navigates || init?.signal?.aborted) throw error;
    showOffline();
    return unchangedPage('address');
  } finally {
    if (writes) forgetInEveryTab();
  }
}
