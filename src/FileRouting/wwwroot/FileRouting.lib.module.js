// Blazor imports this by its name. See docs/browser.md. It ships as written, in 5 KB gzipped.
const root = document.documentElement;
const PAGE = 'text/html; blazor-enhanced-nav=on';
const MODAL = 'dialog[data-route-modal]';
const send = fetch.bind(window);
const tabs = new BroadcastChannel('FileRouting');
const quiet = () => {};
/** @type {Map<string, Prefetched>} */
const cache = new Map();
/** @type {Map<string, number>} */
const scrolls = new Map();
/** @type {Map<string, Promise<unknown>>} */
const modules = new Map();
const scripts = new Set();
/** @type {Journey} */
const now = { url: location.href, seen: new WeakSet() };

/** @type {Listen} */
const on = (type, handler) => addEventListener(type, /** @type {EventListener} */ (handler), { capture: true, passive: type == 'touchstart' });
/** @type {All} */
const all = selector => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
/** @type {Part} */
const route = url => now.hash ? url : url.split('#')[0];
/** @type {Part} */
const path = url => now.hash ? new URL(url).hash : new URL(url).pathname;
/** @type {Part} */
const page = url => route(url).replace(/[?&]modal=[^&#]*/, '');

/** @param {EventTarget | null} target */
function linkAt(target) {
  const link = target instanceof Element && target.closest('a[href]:not([download])');
  return link instanceof HTMLAnchorElement && link.href.startsWith(location.origin + '/') && /^(_self)?$/.test(link.target) ? link : null;
}

/** @param {MouseEvent} e */
const followed = e => e.defaultPrevented || e.button || e.ctrlKey || e.metaKey || e.shiftKey || e.altKey ? null : linkAt(e.target);

// Prefetch

/** @param {string} href */
function prefetch(href) {
  const url = route(URL.parse(href, document.baseURI)?.href ?? '');
  if (!url.startsWith(new URL('.', document.baseURI).href) || url == route(location.href) || /\.[a-z]\w*$/i.test(path(url))
    || navigator.connection?.saveData || (cache.get(url)?.until ?? 0) > Date.now()) return;
  const entry = /** @type {Prefetched} */ ({ until: Date.now() + 30000, stop: new AbortController() });
  if (now.router) {
    cache.clear();
    now.router.invokeMethodAsync('Prefetch', url).catch(quiet);
  } else if (now.enhanced && cache.size < 50) {
    entry.reply = send(url, { headers: { accept: PAGE, 'FileRouting-Prefetch': new URL('.', document.baseURI).pathname }, redirect: 'manual', signal: entry.stop.signal }).then(reply => {
      // An unread body would hold its connection.
      reply.clone().blob().catch(quiet);
      if (reply.status == 200) return reply;
    }).catch(quiet);
  } else return;
  cache.set(url, entry);
}

/** @param {HTMLAnchorElement | null} link */
const policy = link => link?.closest('[data-prefetch]')?.getAttribute('data-prefetch');

/** @param {HTMLAnchorElement | null} link */
function intend(link) {
  if (link && policy(link) != 'off' && !link.closest('[data-enhance-nav=false]')) prefetch(link.href);
}

const viewport = new IntersectionObserver(entries => entries.forEach(entry => entry.isIntersecting && intend(linkAt(entry.target))));

function forget() {
  if (cache.size) now.router?.invokeMethodAsync('Forget').catch(quiet);
  cache.forEach(entry => entry.stop.abort());
  cache.clear();
}

// After anything that may have been a sign-out.
function forgetEverywhere() {
  forget();
  tabs.postMessage(0);
}

/** @type {typeof fetch} */
async function intercept(input, init) {
  const request = input instanceof Request ? input : null;
  const url = request?.url ?? `${input}`;
  const writes = !/^(get|head)$/i.test(init?.method ?? request?.method ?? 'get') && !url.includes('_blazor');
  const navigates = new Headers(init?.headers).get('accept') == PAGE;
  const entry = navigates && !writes ? cache.get(route(url)) : null;
  if (entry) {
    cache.delete(route(url));
    init?.signal?.addEventListener('abort', () => entry.stop.abort());
  }
  if (writes || navigates) forget();
  try {
    const reply = (entry && entry.until > Date.now() && await entry.reply) || await send(input, init);
    if (navigates) {
      if (reply.redirected || !reply.headers.has('blazor-enhanced-nav')) forgetEverywhere();
      await transition();
      init?.signal?.throwIfAborted();
    }
    return reply;
  } catch (error) {
    if (navigates && !init?.signal?.aborted) idle();
    throw error;
  } finally {
    if (writes) forgetEverywhere();
  }
}

// Navigation

// Resolves once the old page is captured. The screen is then frozen, so a slow page gets no transition.
function transition() {
  if (!document.startViewTransition || path(now.url) == path(location.href) || root.dataset.routeTransition == 'off'
    || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  return now.captured = new Promise(captured => {
    const view = now.view = document.startViewTransition(() => new Promise(done => {
      const timer = setTimeout(() => { view.skipTransition(); done(0); }, 200);
      now.release = () => done(clearTimeout(timer));
      if (!now.busy) now.release();
      captured(0);
    }));
    view.ready.catch(quiet);
    view.finished.then(() => { if (now.view == view) now.view = null; });
  });
}

function begin() {
  idle();
  now.busy = true;
  root.toggleAttribute('data-route-busy', true);
  if (now.link?.href == location.href && now.link.matches('[data-route-link]')) now.link.dataset.pending = '';
}

function idle() {
  now.busy = false;
  clearTimeout(now.hover);
  root.removeAttribute('data-route-busy');
  all('[data-route-link][data-pending]').forEach(link => link.removeAttribute('data-pending'));
  now.release?.();
}

/** @param {boolean} back */
function moved(back) {
  if (!now.busy) scrolls.set(now.url, scrollY);
  now.back = back;
  if (route(location.href) == route(now.url)) now.url = location.href;
  else if (now.router) {
    if (back || now.link?.href == location.href) begin();
    transition();
  }
}

/** @param {boolean} [replaced] Whether the page's elements may all be new. */
function shown(replaced) {
  const from = now.url, url = now.url = location.href;
  idle();
  all(MODAL).forEach(dialog => dialog.toggleAttribute('open', true));
  if (replaced || page(from) != page(url)) modules.forEach(leave);
  if (path(from) != path(url) || (now.back && page(from) != page(url))) {
    now.top = now.back ? scrolls.get(url) : 0;
    scroll();
    now.arrived = path(from) != path(url);
    if (now.arrived) focus();
  } else if (now.arrived && document.activeElement == document.body) focus();
  scan();
  if (from != url) document.dispatchEvent(new CustomEvent('routechange', { detail: { url, from } }));
}

function scroll() {
  if (now.top != null) scrollTo({ top: now.top, behavior: 'instant' });
}

function focus() {
  const target = all('[autofocus]')[0] ?? all('main h1')[0] ?? all('h1')[0];
  if (target?.matches('h1')) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

// What the markup asks for

/** @type {(ready: Promise<unknown>, src: string) => void} */
function leave(ready, src) {
  modules.delete(src);
  ready.then(undo => typeof undo == 'function' && undo());
}

function scan() {
  const [dialog] = all(MODAL + '[open]');
  if (dialog instanceof HTMLDialogElement && !dialog.matches(':modal')) {
    now.opener ??= now.link ?? all(':focus')[0];
    // A dialog gives the focus back to what had it.
    now.opener?.focus({ preventScroll: true });
    now.arrived = dialog.open = false;
    dialog.showModal();
  } else if (!all(MODAL)[0]) {
    if (now.opener && document.activeElement == document.body) now.opener.focus({ preventScroll: true });
    now.opener = null;
  }
  if (now.busy) return;
  for (const { dataset: { routeSrc: src } } of all('[data-route-src]')) {
    if (!scripts.has(src)) document.head.appendChild(Object.assign(document.createElement('script'), { src, async: false })).remove();
    scripts.add(src);
  }
  const wanted = all('template[data-route-script]').map(mark => `${mark.dataset.routeScript}`);
  modules.forEach((ready, src) => wanted.includes(src) || leave(ready, src));
  for (const src of wanted) {
    if (modules.has(src)) continue;
    /** @type {Promise<unknown>} */
    const ready = import(src).then(module => modules.get(src) == ready && module.ready?.()).catch(reportError);
    modules.set(src, ready);
  }
  for (const link of all('[data-prefetch=viewport] a,a[data-prefetch=viewport]')) {
    if (policy(linkAt(link)) == 'viewport' && !now.seen.has(link)) viewport.observe(link);
    now.seen.add(link);
  }
}

/** @param {MouseEvent} e */
function click(e) {
  // A transition sends every click to the root.
  if (e.target == root && (now.skipped || now.view)) {
    now.view?.skipTransition();
    const target = document.elementFromPoint(e.clientX, e.clientY);
    if (target != root && target?.dispatchEvent(new MouseEvent('click', e)) != null) return e.stopImmediatePropagation();
  }
  const link = now.link = followed(e);
  if (!link) return forget();
  if (link.matches('[data-route-close]') && now.before == link.href) {
    e.preventDefault();
    now.before = '';
    history.back();
  } else if (now.hash && /^#[^/]/.test(link.getAttribute('href') ?? '')) {
    e.preventDefault();
    document.getElementById(link.hash.slice(1))?.scrollIntoView();
  }
}

function watchHistory() {
  for (const name of /** @type {const} */ (['pushState', 'replaceState'])) {
    const change = history[name].bind(history);
    history[name] = (state, title, url) => {
      const from = new URL(location.href);
      change(state, title, url);
      if (now.telling) return;
      if (name == 'pushState') now.before = from.href;
      moved(false);
      if (now.hash && from.search == location.search) {
        // Blazor tells .NET nothing when only the hash changes, so come from another query.
        const to = location.href;
        now.telling = true;
        history.replaceState(state, '', `?${from.search}_`);
        Blazor.navigateTo(to, { replaceHistoryEntry: true, historyEntryState: state?.userState });
        now.telling = false;
      }
    };
  }
  on('popstate', () => { now.before = ''; now.link = null; moved(true); });
}

export function beforeStart() {
  if (window.FileRouting) return;
  window.FileRouting = {
    prefetch,
    _router(router, hash) { forget(); Object.assign(now, { router, hash }); },
    _started(url) { if (!now.hash && route(url) != route(location.href)) Blazor.navigateTo(location.href, { replaceHistoryEntry: true }); },
    _leaving() { cache.clear(); begin(); return now.captured; },
    _shown: shown,
    _hydrated() { if (!now.busy) shown(true); },
    _handoff: () => all('template[data-route-handoff]').map(mark => mark.dataset.routeHandoff),
    _retry: name => delete Blazor.runtime.getConfig().resources.lazyAssembly.find(file => file.virtualPath == name)?.pendingDownloadInternal,
    _local: (router, panel) => panel.addEventListener('click', e => {
      const link = followed(e);
      if (!link || link.getAttribute('href')?.[0] == '#') return;
      e.preventDefault();
      router.invokeMethodAsync('Follow', link.href);
    }),
  };
  window.fetch = intercept;
  const open = XMLHttpRequest.prototype.open;
  XMLHttpRequest.prototype.open = function (/** @type {any[]} */ ...given) {
    if (!/^get$/i.test(given[0])) this.addEventListener('loadend', forgetEverywhere);
    Reflect.apply(open, this, given);
  };
  watchHistory();
  tabs.onmessage = forget;
  forgetEverywhere();
  on('submit', forgetEverywhere);
  on('change', forget);
  on('visibilitychange', forget);
  on('beforeunload', idle);
  on('click', click);
  on('pointerdown', () => (now.skipped = now.view)?.skipTransition());
  on('mouseover', e => { clearTimeout(now.hover); now.hover = setTimeout(intend, 40, linkAt(e.target)); });
  on('touchstart', e => intend(linkAt(e.target)));
  on('focusin', e => e.target == now.opener || intend(linkAt(e.target)));
  // This event comes a frame late, and a render may have opened the dialog again.
  on('close', e => all(MODAL + '>[data-route-close]').find(link => link.parentNode == e.target)?.click());

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@keyframes route-busy{to{width:90%}}
:where([data-route-busy])::after{content:"";position:fixed;inset:0 auto auto 0;z-index:9999;width:0;height:3px;background:var(--route-progress,#3b82f6);animation:route-busy 8s .15s cubic-bezier(0,1,0,1) forwards}
:where(h1[tabindex="-1"]){outline:0}`);
  document.adoptedStyleSheets.push(sheet);
  all('script[data-route-src]').forEach(script => scripts.add(script.dataset.routeSrc));
  new MutationObserver(scan).observe(root, { childList: true, subtree: true });
  scan();
}

export { beforeStart as beforeWebStart };

export function afterWebStarted() {
  now.enhanced = true;
  const look = () => { viewport.disconnect(); now.seen = new WeakSet(); scan(); };
  look();
  Blazor.addEventListener('enhancednavigationstart', begin);
  Blazor.addEventListener('enhancedload', () => shown(true));
  Blazor.addEventListener('enhancednavigationend', () => { if (now.back) scroll(); now.top = undefined; look(); });
  // Blazor scrolls to the top at the click, while the old page still shows.
  addEventListener('click', () => now.busy && !now.router && now.link && scrollTo({ top: scrolls.get(now.url), behavior: 'instant' }));
}
