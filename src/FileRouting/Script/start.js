// What Blazor calls as it starts. Script.targets joins this and the other modules into the one file that Blazor imports.
import { onSubmitted, postFromWebAssembly, readForm, showMessage, watchActionForms } from './actions.js';
import { afterPageChanged, beforePageChanges, onInput, replacePage } from './drafts.js';
import { interceptFetch } from './fetching.js';
import { forgetDownload } from './interop.js';
import { mayFollow, watchForms } from './leaving.js';
import { onDialogClosed, opensAsModal, pageUrl } from './modals.js';
import { beginNavigation, endNavigation, onDocumentUpdated, onPartShown, onRouterShown, scanDocument, watchHistory } from './navigation.js';
import { forget, prefetch, prefetched, startPrefetching, unobserveLinks } from './prefetch.js';
import { noteLoadedScripts } from './scripts.js';
import { elementAt, reveal, revealWantedAnchor, scrollAsBefore, watchScroll } from './scroll.js';
import { appLinkAt, findAll, on, root, state, withoutAnchor } from './state.js';

/** @param {MouseEvent} event */
function followedLink(event) {
  const isModified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return event.defaultPrevented || isModified ? null : appLinkAt(event.target);
}

/** @param {MouseEvent} event */
function onClick(event) {
  // A transition sends every click to the root, so it is sent on to what is under the pointer.
  if (event.target == root && (state.skippedTransition || state.transition)) {
    state.transition?.skipTransition();
    const target = document.elementFromPoint(event.clientX, event.clientY);
    if (target && target != root) {
      target.dispatchEvent(new MouseEvent('click', event));
      return event.stopImmediatePropagation();
    }
  }
  const link = (state.clickedLink = followedLink(event));
  if (!link) return forget();
  if (!link.matches('[data-route-close]')) state.message = undefined;
  if (!mayFollow(link)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (link.matches('[data-route-close]') && state.previousUrl == link.href) {
    event.preventDefault();
    state.previousUrl = '';
    history.back();
  } else if (state.router && opensAsModal(link)) {
    // See InteractiveRouter.cs.
    event.preventDefault();
    Blazor.navigateTo(link.href, { replaceHistoryEntry: false, historyEntryState: 'FileRouting.Over ' + pageUrl() });
  } else if (state.usesHash && /^#[^/]/.test(link.getAttribute('href') ?? '')) {
    event.preventDefault();
    reveal(elementAt(link.hash));
  }
}

/** @param {{ ssr?: { disableDomPreservation?: boolean } }} [options] */
export function beforeStart(options) {
  if (window.FileRouting) return;
  state.loadsWholePages = options?.ssr?.disableDomPreservation;
  window.FileRouting = {
    prefetch,
    _router(router, usesHash) {
      forget();
      Object.assign(state, { router, usesHash });
    },
    _started(url) {
      if (!state.usesHash && withoutAnchor(url) != withoutAnchor(location.href)) Blazor.navigateTo(location.href, { replaceHistoryEntry: true });
    },
    _leaving() {
      prefetched.clear();
      beforePageChanges();
      beginNavigation();
      state.isRouterBusy = true;
      return state.captured;
    },
    _shown: onRouterShown,
    _hydrated: onPartShown,
    // The user may have gone back while the circuit of another page was starting.
    _title: (title, url) => new URL(url, location.href).pathname == location.pathname && (document.title = title),
    _persistedData: () => findAll('template[data-route-handoff]').map(mark => mark.dataset.routeHandoff),
    _retry: forgetDownload,
    _readForm: readForm,
    _post: postFromWebAssembly,
    _submitted: onSubmitted,
    _acted: showMessage,
    _refresh: () => replacePage(withoutAnchor(location.href)),
    _local: (router, panel) => panel.addEventListener('click', event => {
      const link = followedLink(event);
      if (!link || link.getAttribute('href')?.[0] == '#') return;
      event.preventDefault();
      router.invokeMethodAsync('Follow', link.href);
    }),
  };
  window.fetch = interceptFetch;
  watchHistory();
  watchScroll();
  startPrefetching();
  watchActionForms();
  watchForms();
  on('input', onInput);
  on('beforeunload', endNavigation);
  on('click', onClick);
  on('pointerdown', () => (state.skippedTransition = state.transition)?.skipTransition());
  on('close', onDialogClosed);
  // The browser keeps a document for Back by the headers of its first page, whatever it has shown since and whoever has signed out.
  on('pageshow', event => event.persisted && (state.showsPrivate || (state.router && state.isEnhanced)) && location.reload());

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@keyframes route-busy{to{width:90%}}
:where([data-route-busy])::after{content:"";position:fixed;inset:0 auto auto 0;z-index:9999;width:0;height:3px;background:var(--route-progress,#3b82f6);animation:route-busy 8s .15s cubic-bezier(0,1,0,1) forwards}
:where([data-route-error]:empty){display:none}
:where([data-route-notice]){position:fixed;inset:auto 1em 1em;z-index:9999;width:fit-content;margin:0 auto;padding:.6em 1em;border-radius:.4em;background:#222;color:#fff}
:is(td,th)[align=left]{text-align:left}:is(td,th)[align=center]{text-align:center}:is(td,th)[align=right]{text-align:right}
:where(h1[tabindex="-1"]){outline:0}`);
  document.adoptedStyleSheets.push(sheet);
  noteLoadedScripts();
  new MutationObserver(scanDocument).observe(root, { childList: true, subtree: true });
  scanDocument();
}

export { beforeStart as beforeWebStart };

function rescanDocument() {
  unobserveLinks();
  scanDocument();
}

export function afterWebStarted() {
  state.isEnhanced = true;
  // Blazor takes clicks before this.
  if (!scrollY && !state.usesHash) reveal(elementAt(location.hash));
  rescanDocument();
  Blazor.addEventListener('enhancednavigationstart', beginNavigation);
  Blazor.addEventListener('enhancedload', onDocumentUpdated);
  Blazor.addEventListener('enhancednavigationend', () => {
    // Blazor has just scrolled to the anchor, also for Back.
    state.isStreaming = false;
    if (state.isTraversal && location.hash) scrollAsBefore();
    if (!state.awaitsPart) revealWantedAnchor();
    if (!state.awaitsPart) afterPageChanged(true);
    rescanDocument();
  });
  // Blazor scrolls to the top at the click, while the old page still shows.
  addEventListener('click', () => {
    if (state.isNavigating && !state.router && state.clickedLink) scrollAsBefore();
  });
}
