// A navigation's progress, transition and focus.
import { releaseForms, takeNextMessage, updateMessage } from './actions.js';
import { afterPageChanged, beforePageChanges } from './drafts.js';
import { changedForms } from './leaving.js';
import { pageUrl, reopenModals, updateModal } from './modals.js';
import { observeLinks } from './prefetch.js';
import { leavePageModules, updateScripts } from './scripts.js';
import { keepScrolling, noteScroll, revealWantedAnchor, scrollAsBefore, scrollWhenPossible } from './scroll.js';
import { entryKey, findAll, on, pathOf, root, state, withoutAnchor, withoutModal } from './state.js';
import { hideNotice, releasePage, restoreAddress } from './staying.js';

// Resolves once the old page is captured. The screen then freezes, so a slow page gets no transition.
export function startTransition() {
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
  releasePage();
  if (!state.isReturning) hideNotice();
  state.scrollTop = undefined;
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

// Blazor is sure to hear of such an address, and may never hear of one that a script has written.
const isVisitorsAddress = () => state.isTraversal || state.clickedLink?.href == location.href;

/** @param {string} how The method of history that has changed it, or popstate. */
function onAddressChanged(how) {
  const isTraversal = (state.isTraversal = how == 'popstate');
  const isSamePage = withoutAnchor(location.href) == withoutAnchor(state.shownUrl);
  if (!isTraversal) noteScroll();
  // A script that follows the reader replaces the anchor, and that must not move the focus.
  state.wantsAnchor = !!location.hash && (how == 'pushState' || (!isTraversal && !isSamePage));
  if (isSamePage) {
    const hasMoved = state.shownKey != entryKey();
    Object.assign(state, { shownUrl: location.href, shownKey: entryKey() });
    // A NavigationLock refuses Back by going forward again, and the router never hears of either.
    if (isTraversal && state.router && !state.isRouterBusy) endNavigation();
    if (isTraversal && hasMoved) scrollAsBefore();
    queueMicrotask(revealWantedAnchor);
  } else if (state.router) {
    if (isVisitorsAddress()) beginNavigation();
    startTransition();
  }
}

/**
 * @param {boolean} [elementsAreNew]
 * @param {boolean} [isCovered] Whether the page of the address is in a dialog, over the page that was there.
 */
function onPageShown(elementsAreNew, isCovered = !!findAll('dialog[data-route-page]')[0]) {
  const [from, url, before] = [state.shownUrl, location.href, pageUrl()];
  Object.assign(state, { shownUrl: url, shownKey: entryKey(), behindUrl: isCovered ? before : undefined });
  const pathChanged = state.hasNewPath || pathOf(before) != pathOf(pageUrl());
  const pageChanged = pathChanged || withoutModal(before) != withoutModal(pageUrl());
  state.hasNewPath = state.isRouterBusy = false;
  endNavigation();
  reopenModals();
  takeNextMessage();
  if (elementsAreNew || pageChanged) leavePageModules();
  if (pageChanged) changedForms.clear();
  if (pathChanged || (state.isTraversal && pageChanged)) {
    if (state.isTraversal) scrollAsBefore();
    else scrollWhenPossible(0);
    state.wantsFocus = pathChanged;
  }
  if (!revealWantedAnchor() && state.wantsFocus && (pathChanged || document.activeElement == document.body)) moveFocus();
  if (!state.isTraversal) noteScroll();
  afterPageChanged(!!(state.router || state.livePart));
  scanDocument();
  if (pathChanged || from != url) document.dispatchEvent(new CustomEvent('routechange', { detail: { url, from } }));
}

/**
 * A circuit may report a page after the visitor has gone on. The navigation then lasts until the page of the address comes.
 * @param {boolean} elementsAreNew
 * @param {boolean} isCovered
 * @param {string} url
 * @param {boolean} pathChanged Since the router's last page, which may not be the last one that was announced here.
 */
export function onRouterShown(elementsAreNew, isCovered, url, pathChanged) {
  state.hasNewPath ||= pathChanged;
  const isOvertaken = isVisitorsAddress() && pathOf(url) != pathOf(location.href);
  if (isOvertaken) Object.assign(state, { shownUrl: url, behindUrl: isCovered ? pageUrl() : undefined });
  else onPageShown(elementsAreNew, isCovered);
}

function onPageKept() {
  const isForModal = state.stays == 'modal';
  releasePage();
  releaseForms();
  scrollAsBefore();
  if (isForModal) return onPageShown();
  endNavigation();
  beforePageChanges();
  restoreAddress();
}

// A running interactive layout gets its next page after the document does.
export function onDocumentUpdated() {
  if (state.stays) return onPageKept();
  state.isStreaming ||= state.isNavigating;
  if (findAll('[data-route-part]')[0]?.dataset.routePart != state.livePart) state.livePart = null;
  state.awaitsPart = !!state.livePart;
  if (!state.livePart) return onPageShown(true);
  // Blazor has just given the root the attributes of the new document.
  root.toggleAttribute('data-route-busy', !!state.isNavigating);
  afterPageChanged(false);
}

/** @param {string | null} part */
export function onPartShown(part) {
  state.livePart = part ?? state.livePart;
  const isAwaited = part && state.awaitsPart;
  if (isAwaited || !state.isNavigating) onPageShown(true);
}

function moveFocus() {
  const target = findAll('[autofocus]')[0] ?? findAll('main h1')[0] ?? findAll('h1')[0];
  if (target?.matches('h1')) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

export function scanDocument() {
  updateModal();
  if (state.isNavigating) return;
  keepScrolling();
  updateScripts();
  updateMessage();
  observeLinks();
}

export function watchHistory() {
  for (const name of /** @type {const} */ (['pushState', 'replaceState'])) {
    const change = history[name].bind(history);
    history[name] = (data, title, url) => {
      const from = new URL(location.href);
      // Blazor moves to any other address just before it has the browser load this one, which may be a download.
      if (url == location.href + '?') url = withoutAnchor(state.shownUrl) == withoutAnchor(location.href) ? withoutAnchor(location.href) + '?' : state.shownUrl;
      change(data, title, url);
      if (state.isReplayingHash) return;
      if (name == 'pushState') state.previousUrl = from.href;
      // The same address is written again to tell a circuit that has just started, and Back is then still Back.
      const repeatsTraversal = state.isTraversal && name == 'replaceState' && from.href == location.href;
      onAddressChanged(repeatsTraversal ? 'popstate' : name);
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
    onAddressChanged('popstate');
  });
}
