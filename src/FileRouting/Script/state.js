// With no Navigation API, two history entries of one URL cannot be told apart.
export const entryKey = () => window.navigation?.currentEntry?.key || location.href;

/** @type {NavigationState} */
export const state = { shownUrl: location.href, shownKey: entryKey() };
export const root = document.documentElement;

/** @type {Listen} */
export const on = (type, handler) =>
  addEventListener(type, /** @type {EventListener} */ (handler), { capture: true, passive: type == 'touchstart' || type == 'wheel' });

/** @param {string} selector */
export const findAll = selector => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/** @param {string} url */
export const withoutAnchor = url => (state.usesHash ? url : url.split('#')[0]);

/** @param {string} url */
export const withoutModal = url => withoutAnchor(url).replace(/([?&])modal=[^&#]*(&?)/, (_, before, after) => after && before);

/** @param {string} url */
export const pathOf = url => new URL(url)[state.usesHash ? 'hash' : 'pathname'];

/** @param {EventTarget | null} target */
export function appLinkAt(target) {
  const link = target instanceof Element && target.closest('a[href]:not([download])');
  if (!(link instanceof HTMLAnchorElement)) return null;
  return link.href.startsWith(location.origin + '/') && /^(_self)?$/.test(link.target) ? link : null;
}
