// Navigations after which the page stays: a download, a lost connection, and a modal that opens or closes.
import { PAGE_HEADER } from './interop.js';
import { entryKey, root, state } from './state.js';

// A larger file is left to the browser, which shows its progress.
const MAX_DOWNLOAD = 50 << 20;

const notice = document.createElement('p');
notice.role = 'alert';
notice.dataset.routeNotice = '';

/** It starts once the address is that of the page again. @type {(() => void) | undefined} */
let waitingDownload;

export const hideNotice = () => notice.remove();

export function showOffline() {
  notice.textContent = root.dataset.routeOffline ?? 'The server could not be reached. Check your connection, and try again.';
  (document.querySelector(':modal') ?? document.body).append(notice);
}

/**
 * A response that Blazor takes for a page. It cannot be aborted, so its text comes at once, before any event can start another navigation.
 * @param {string} html
 * @param {string} url
 */
export const asPage = (html, url) =>
  Object.defineProperties(new Response(html, { headers: { 'content-type': 'text/html', [PAGE_HEADER]: 'allow' } }), {
    url: { value: url },
    text: { value: async () => html },
  });

/**
 * An answer that changes nothing, since Blazor leaves the content of a data-permanent element alone.
 * @param {NavigationState['stays']} reason
 */
export function unchangedPage(reason) {
  state.stays = reason;
  root.toggleAttribute('data-permanent', true);
  const shell = /** @type {Element} */ (root.cloneNode());
  return asPage('<!DOCTYPE html>' + shell.outerHTML, reason == 'modal' ? location.href : state.shownUrl);
}

export function releasePage() {
  root.removeAttribute('data-permanent');
  state.stays = undefined;
}

// Blazor changes the address before it knows whether a page will come.
export async function restoreAddress() {
  const save = waitingDownload;
  waitingDownload = undefined;
  if (entryKey() != state.shownKey && window.navigation?.entries().some(entry => entry.key == state.shownKey)) {
    state.isReturning = true;
    // It is refused when the user has gone elsewhere meanwhile.
    await window.navigation.traverseTo(state.shownKey).committed?.catch(() => {});
  } else if (location.href != state.shownUrl) history.replaceState(history.state, '', state.shownUrl);
  save?.();
}

/** @param {Response} response */
export const isAttachment = response => response.ok && /^attachment/i.test(response.headers.get('content-disposition') ?? '');

/**
 * Null for a body past the limit. A streamed one has no Content-Length, so it is counted as it comes.
 * @param {Response} response
 * @param {number} limit
 */
async function readUpTo({ body, headers }, limit) {
  const reader = body?.getReader();
  const chunks = [];
  let size = 0;
  while (Math.max(size, Number(headers.get('content-length'))) <= limit) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Blob(chunks, { type: headers.get('content-type') ?? '' });
    chunks.push(chunk);
    size += chunk.length;
  }
  reader?.cancel();
  return null;
}

/**
 * Saves an attachment that has been fetched already, since Blazor would have the browser ask for it again.
 * @param {Response} response
 * @param {boolean} answersWrite A write cannot be sent again, so its answer is saved whatever its size.
 */
export async function trySave(response, answersWrite) {
  const file = await readUpTo(response, answersWrite ? Infinity : MAX_DOWNLOAD);
  if (!file) return false;
  const disposition = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;]+))/i.exec(disposition) ?? [];
  const download = encoded ? decodeURIComponent(encoded) : (quoted ?? bare ?? new URL(response.url).pathname.split('/').pop());
  const href = URL.createObjectURL(file);
  waitingDownload = () => Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(URL.revokeObjectURL, 60000, href);
  return true;
}
