import { headersFor, opensAsModal } from './modals.js';
import { appLinkAt, findAll, on, pathOf, state, withoutAnchor } from './state.js';

export const plainFetch = fetch.bind(window);

/** @type {Map<string, Prefetched>} */
export const prefetched = new Map();
const otherTabs = new BroadcastChannel('FileRouting');
const ignore = () => {};
const viewport = new IntersectionObserver(entries => entries.forEach(entry => entry.isIntersecting && onIntent(entry.target)));
let observed = new WeakSet();

/**
 * @param {string} href
 * @returns {Promise<unknown> | undefined} Settles when the guards have answered and the loaders have started. Undefined when nothing is fetched.
 */
export function prefetch(href) {
  const base = new URL('.', document.baseURI);
  const url = withoutAnchor(URL.parse(href, document.baseURI)?.href ?? '');
  if (!url.startsWith(base.href) || url == withoutAnchor(location.href)) return;
  const isFile = /\.[a-z]\w*$/i.test(pathOf(url));
  if (isFile || navigator.connection?.saveData) return;
  prefetched.forEach((entry, url) => entry.expires > Date.now() || prefetched.delete(url));
  if (prefetched.has(url)) return;

  /** @type {Prefetched} */
  const entry = { expires: Date.now() + 30000, controller: new AbortController() };
  if (state.router) {
    prefetched.clear();
    prefetched.set(url, entry);
    return state.router.invokeMethodAsync('Prefetch', url).catch(ignore);
  }
  if (state.isEnhanced && prefetched.size < 50) {
    const headers = { ...headersFor(url), 'FileRouting-Prefetch': base.pathname };
    entry.response = plainFetch(url, { headers, redirect: 'manual', signal: entry.controller.signal })
      .then(response => {
        // An unread body would hold its connection.
        response.clone().blob().catch(ignore);
        if (response.status == 200) return response;
      })
      .catch(ignore);
    prefetched.set(url, entry);
  }
  return entry.response;
}

/** @param {HTMLAnchorElement | null} link */
const policyOf = link => link?.closest('[data-prefetch]')?.getAttribute('data-prefetch');

/** @param {EventTarget | null} target */
function onIntent(target) {
  const link = appLinkAt(target);
  if (link && policyOf(link) != 'off' && !opensAsModal(link) && !link.closest('[data-enhance-nav=false]')) prefetch(link.href);
}

export function forget() {
  if (prefetched.size) state.router?.invokeMethodAsync('Forget').catch(ignore);
  prefetched.forEach(entry => entry.controller.abort());
  prefetched.clear();
}

// Call this after anything that may have been a sign-out.
export function forgetInEveryTab() {
  forget();
  otherTabs.postMessage(0);
}

export function observeLinks() {
  for (const link of findAll('[data-prefetch=viewport] a,a[data-prefetch=viewport]')) {
    if (policyOf(appLinkAt(link)) == 'viewport' && !observed.has(link)) viewport.observe(link);
    observed.add(link);
  }
}

export function unobserveLinks() {
  viewport.disconnect();
  observed = new WeakSet();
}

export function startPrefetching() {
  const open = XMLHttpRequest.prototype.open;
  XMLHttpRequest.prototype.open = function (/** @type {any[]} */ ...args) {
    if (!/^get$/i.test(args[0])) this.addEventListener('loadend', forgetInEveryTab);
    Reflect.apply(open, this, args);
  };
  otherTabs.onmessage = forget;
  forgetInEveryTab();
  on('submit', forgetInEveryTab);
  on('change', forget);
  on('visibilitychange', forget);
  on('mouseover', event => {
    clearTimeout(state.hoverTimer);
    state.hoverTimer = setTimeout(onIntent, 40, appLinkAt(event.target));
  });
  on('touchstart', event => onIntent(event.target));
  on('focusin', event => event.target == state.modalOpener || onIntent(event.target));
}
