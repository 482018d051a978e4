// A navigation's progress, transition, scroll and focus.
import { takeNextMessage, updateMessage } from './actions.js';
import { afterPageChanged, beforePageChanges } from './drafts.js';
import { ENHANCED_PAGE, PAGE_HEADER, REDIRECT_HEADER } from './interop.js';
import { changedForms, leavePageModules, reopenModals, updateModal, updateScripts } from './markup.js';
import { forget, forgetInEveryTab, observeLinks, plainFetch, prefetched } from './prefetch.js';
import { findAll, on, pathOf, root, state, withoutAnchor, withoutModal } from './state.js';

/** @type {Map<string, number>} */
export const scrollPositions = new Map();

// See EnhancedNavigation.cs.
/** @type {KeepFragment} */
async function keepFragment(response, url, init) {
  const moved = response.headers.get(REDIRECT_HEADER);
  const target = new URL(moved ?? url, response.url);
  if (!target.hash || target.origin != location.origin || !(moved || response.redirected)) return response;
  if (moved) response = await plainFetch(target, { headers: { accept: ENHANCED_PAGE }, signal: init?.signal });
  return Object.defineProperties(response, { redirected: { value: true }, url: { value: response.url + target.hash } });
}

// Blazor's enhanced navigation gets its pages through this.
/** @type {typeof fetch} */
export async function interceptFetch(input, init) {
  const request = input instanceof Request ? input : null;
  const url = request?.url ?? `${input}`;
  const writes = !/^(get|head)$/i.test(init?.method ?? request?.method ?? 'get') && !url.includes('_blazor');
  const navigates = new Headers(init?.headers).get('accept') == ENHANCED_PAGE;
  const entry = navigates && !writes ? prefetched.get(withoutAnchor(url)) : null;
  if (entry) {
    prefetched.delete(withoutAnchor(url));
    init?.signal?.addEventListener('abort', () => entry.controller.abort());
  }
  if (writes || navigates) forget();
  try {
    let response = (entry && entry.expires > Date.now() && (await entry.response)) || (await plainFetch(input, init));
    if (navigates) {
      response = await keepFragment(response, url, init);
      if (response.redirected || !response.headers.has(PAGE_HEADER)) forgetInEveryTab();
      await startTransition();
      init?.signal?.throwIfAborted();
      beforePageChanges();
    }
    return response;
  } catch (error) {
    if (navigates && !init?.signal?.aborted) endNavigation();
    throw error;
  } finally {
    if (writes) forgetInEveryTab();
  }
}

// Resolves once the old page is captured. The screen then freezes, so a slow page gets no transition.
function startTransition() {
  const isOff = root.dataset.routeTransition == 'off' || matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (isOff || !document.startViewTransition || pathOf(state.shownUrl) == pathOf(location.href)) return;
  return (state.captured = new Promise(captured => {
    const transition = document.startViewTransition(() => new Promise(play => {
      const timer = setTimeout(() => play(transition.skipTransition()), 200);
      state.playTransition = () => play(clearTimeout(timer));
      if (!state.isNavigating) state.playTransition();
      captured(0);
    }));
    state.transition = transition;
    transition.ready.catch(() => {});
    transition.finished.then(() => {
      if (state.transition == transition) state.transition = null;
    });
  }));
}

export function beginNavigation() {
  endNavigation();
  state.isNavigating = true;
  root.toggleAttribute('data-route-busy', true);
  const link = state.clickedLink;
  if (link?.href == location.href && link.matches('[data-route-link]')) link.dataset.pending = '';
}

export function endNavigation() {
  state.isNavigating = state.awaitsPart = false;
  clearTimeout(state.hoverTimer);
  root.removeAttribute('data-route-busy');
  findAll('[data-route-link][data-pending]').forEach(link => link.removeAttribute('data-pending'));
  state.playTransition?.();
}

/** @param {boolean} isTraversal */
function onAddressChanged(isTraversal) {
  if (!state.isNavigating) scrollPositions.set(state.shownUrl, scrollY);
  state.isTraversal = isTraversal;
  if (withoutAnchor(location.href) == withoutAnchor(state.shownUrl)) state.shownUrl = location.href;
  else if (state.router) {
    if (isTraversal || state.clickedLink?.href == location.href) beginNavigation();
    startTransition();
  }
}

/** @param {boolean} [elementsAreNew] */
export function onPageShown(elementsAreNew) {
  const from = state.shownUrl;
  const url = (state.shownUrl = location.href);
  const pathChanged = pathOf(from) != pathOf(url);
  const pageChanged = withoutModal(from) != withoutModal(url);
  endNavigation();
  reopenModals();
  takeNextMessage();
  if (elementsAreNew || pageChanged) leavePageModules();
  if (pageChanged) changedForms.clear();
  if (pathChanged || (state.isTraversal && pageChanged)) {
    state.scrollTop = state.isTraversal ? scrollPositions.get(url) : 0;
    restoreScroll();
    state.wantsFocus = pathChanged;
    if (pathChanged) moveFocus();
  } else if (state.wantsFocus && document.activeElement == document.body) moveFocus();
  if (state.router && !state.isTraversal && from != url) scrollToEncodedAnchor();
  afterPageChanged(!!(state.router || state.livePart));
  scanDocument();
  if (from != url) document.dispatchEvent(new CustomEvent('routechange', { detail: { url, from } }));
}

// A running interactive layout gets its next page after the document does.
export function onDocumentUpdated() {
  if (findAll('[data-route-part]')[0]?.dataset.routePart != state.livePart) state.livePart = null;
  state.awaitsPart = !!state.livePart;
  if (state.livePart) afterPageChanged(false);
  else onPageShown(true);
}

/** @param {string | null} part */
export function onPartShown(part) {
  state.livePart = part ?? state.livePart;
  const isAwaited = part && state.awaitsPart;
  if (isAwaited || !state.isNavigating) onPageShown(true);
  if (isAwaited && !state.isTraversal && location.hash) elementAt(location.hash)?.scrollIntoView();
}

export function restoreScroll() {
  if (state.scrollTop != null) scrollTo({ top: state.scrollTop, behavior: 'instant' });
}

/** @param {string} hash */
export function elementAt(hash) {
  try {
    return document.getElementById(hash.slice(1)) ?? document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    // It has a stray %.
    return null;
  }
}

// Blazor looks for an anchor as the URL spells it, so it misses #caf%C3%A9.
export function scrollToEncodedAnchor() {
  if (!state.usesHash && location.hash.includes('%')) elementAt(location.hash)?.scrollIntoView();
}

function moveFocus() {
  const target = findAll('[autofocus]')[0] ?? findAll('main h1')[0] ?? findAll('h1')[0];
  if (target?.matches('h1')) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

export function scanDocument() {
  updateModal();
  if (state.isNavigating) return;
  updateScripts();
  updateMessage();
  observeLinks();
}

export function watchHistory() {
  for (const name of /** @type {const} */ (['pushState', 'replaceState'])) {
    const change = history[name].bind(history);
    history[name] = (data, title, url) => {
      const from = new URL(location.href);
      // Blazor adds a ? to load the page, and after an anchor it does nothing.
      if (url == location.href + '?') url = withoutAnchor(location.href) + '?';
      change(data, title, url);
      if (state.isReplayingHash) return;
      if (name == 'pushState') state.previousUrl = from.href;
      onAddressChanged(false);
      if (state.usesHash && from.search == location.search) {
        // Blazor tells .NET nothing when only the hash changes, so come from another query.
        const to = location.href;
        state.isReplayingHash = true;
        history.replaceState(data, '', `?${from.search}_`);
        Blazor.navigateTo(to, { replaceHistoryEntry: true, historyEntryState: data?.userState });
        state.isReplayingHash = false;
      }
    };
  }
  on('popstate', () => {
    state.previousUrl = '';
    state.clickedLink = null;
    onAddressChanged(true);
  });
}
