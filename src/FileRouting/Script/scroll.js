// The scroll position of each history entry, and anchors.
import { entryKey, on, root, state } from './state.js';

const STORED = 'FileRouting.Scroll';
const MAX_ENTRIES = 200;

/** @type {Map<string, number>} */
const positions = new Map();

// While a navigation or a restore is under way, the position is not the user's.
export function noteScroll() {
  if (state.isNavigating || state.scrollTop != null) return;
  positions.delete(state.shownKey);
  positions.set(state.shownKey, scrollY);
}

/** @param {number | undefined} top */
export function scrollWhenPossible(top) {
  state.scrollTop = top;
  keepScrolling();
}

export const scrollAsBefore = () => scrollWhenPossible(positions.get(state.shownKey));

// A page that streams, or whose images are late, may be too short at first.
export function keepScrolling() {
  if (state.scrollTop == null) return;
  scrollTo({ top: state.scrollTop, behavior: 'instant' });
  if (Math.abs(scrollY - state.scrollTop) < 1) state.scrollTop = undefined;
}

/** @param {string} hash */
export function elementAt(hash) {
  try {
    const name = decodeURIComponent(hash.slice(1));
    return document.getElementById(hash.slice(1)) ?? document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`);
  } catch {
    // It has a stray %.
    return null;
  }
}

/**
 * Does for an anchor what the browser does when it follows the link itself. Blazor only scrolls, and misses #caf%C3%A9.
 * @param {HTMLElement | null} target
 */
export function reveal(target) {
  if (!target) return false;
  for (let box = target.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
  state.scrollTop = undefined;
  target.scrollIntoView();
  if (target.tabIndex < 0 || target.matches('a:not([href])')) {
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
  return true;
}

// An anchor may be in a part of the page that has yet to come.
export function revealWantedAnchor() {
  const isFound = !!state.wantsAnchor && !state.usesHash && reveal(elementAt(location.hash));
  if (isFound && !state.isStreaming) state.wantsAnchor = false;
  return isFound;
}

export function watchScroll() {
  try {
    for (const [key, top] of JSON.parse(sessionStorage.getItem(STORED) ?? '[]')) positions.set(key, top);
    on('pagehide', () => sessionStorage.setItem(STORED, JSON.stringify([...positions].slice(-MAX_ENTRIES))));
  } catch {
    // A sandboxed frame has no storage.
  }
  addEventListener('scroll', () => entryKey() == state.shownKey && noteScroll(), { passive: true });
  window.navigation?.addEventListener('navigate', noteScroll);
  for (const type of /** @type {const} */ (['wheel', 'touchstart', 'keydown', 'pointerdown'])) {
    on(type, () => (state.scrollTop = state.wantsAnchor = undefined));
  }
  new ResizeObserver(keepScrolling).observe(root);
}
