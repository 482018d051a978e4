// The forms of actions, and their messages. FormFields.cs and ActionOperation.cs have the other side.
import { fieldsOf, hidden, replacePage } from './drafts.js';
import { changedForms } from './leaving.js';
import { headersFor, noteWrite } from './modals.js';
import { forgetInEveryTab, plainFetch, prefetched } from './prefetch.js';
import { findAll, on, state, withoutAnchor, withoutModal } from './state.js';

const FORM = 'form[data-route-form]';
const NEXT_MESSAGE = 'FileRouting.Message';

/** @type {WeakMap<HTMLFormElement, HTMLElement | null>} */
const submitters = new WeakMap();

/** @type {WeakMap<HTMLFormElement, number>} */
const lastFocus = new WeakMap();

// The static forms that have been sent. Their elements cannot say so, since another form's answer may replace them.
const underWay = new Set();

/** @param {HTMLFormElement} form */
const nameOf = form => `${form.getAttribute('action')} ${hidden(form, '_action')} ${hidden(form, '_key')}`;

// Its fields, with an empty text for each checkbox that is off and each list with nothing chosen.
/** @param {HTMLFormElement} form */
function dataOf(form) {
  const submitter = submitters.get(form);
  const data = new FormData(form, submitter?.isConnected ? submitter : null);
  for (const field of fieldsOf(form)) {
    if (field.name && !field.matches(':disabled') && /checkbox|multiple/.test(field.type) && !data.has(field.name)) data.append(field.name, '');
  }
  return data;
}

// See BrowserForm.cs.
/** @param {HTMLFormElement} form */
export function readForm(form) {
  const entries = [...dataOf(form)].filter(([, value]) => typeof value == 'string' || value.name);
  const listed = entries.map(([name, value]) => (typeof value == 'string' ? [name, value] : [name, value.name, value.type, value.size]));
  return new Blob([JSON.stringify(listed), '\n', ...entries.map(([, value]) => (typeof value == 'string' ? '' : value))]);
}

/**
 * Gives the server's answer as JSON, or else only a status: 403 for a challenge, and 0 when nothing has answered.
 * @type {PostAction}
 */
async function post(url, headers, body) {
  try {
    const response = await plainFetch(url, { method: 'POST', headers, body, redirect: 'manual' });
    const isOurs = response.headers.get('content-type') == 'application/vnd.filerouting+json';
    return { response, json: isOurs ? await response.text() : `{"status":${response.status || 403}}` };
  } catch {
    return { json: '{"status":0}' };
  } finally {
    forgetInEveryTab();
  }
}

/** @type {NonNullable<Window['FileRouting']>['_post']} */
export async function postFromWebAssembly(url, wanted, texts, files) {
  const body = new FormData();
  for (const [name, text] of texts) body.append(name, text);
  for (const [name, fileName, type, bytes] of files) body.append(name, new Blob([bytes], { type }), fileName);
  return (await post(url, { 'FileRouting-Action': 'data', 'FileRouting-Data': wanted }, body)).json;
}

/** @param {HTMLFormElement} form @param {boolean} isPending */
function setPending(form, isPending) {
  form.toggleAttribute('data-pending', isPending);
  form.ariaBusy = isPending ? 'true' : null;
}

/** @param {number} status */
const explain = status =>
  ({
    0: 'The server could not be reached. Check your connection, and try again.',
    401: 'You are no longer signed in.',
    403: 'You may not do this, or you are no longer signed in.',
    413: 'What you have sent is too large.',
    429: 'There have been too many requests. Wait a moment, and try again.',
  })[status] ?? 'The change could not be made.';

/** @param {HTMLFormElement} form */
async function submitStatic(form) {
  const from = location.href;
  const body = dataOf(form);
  body.set('_whole', '1');
  const alert = form.querySelector('[data-route-error]');
  alert?.replaceChildren();
  const target = new URL(form.getAttribute('action') ?? from, document.baseURI).href;
  // The page of a panel cannot be shown at this address, so its errors come as text.
  const wanted = new URL(target).pathname == location.pathname ? 'page' : 'data';
  const { response, json } = await post(target, { 'FileRouting-Action': wanted, ...headersFor(target) }, body);
  const { action, status } = JSON.parse(json);
  if (status != 422) noteWrite();
  const here = withoutAnchor(location.href);
  const hasLeft = here != withoutAnchor(from);
  if (status == 422 && response && !hasLeft) {
    // Blazor shows the page with the errors, as if it had fetched it.
    prefetched.set(here, { expires: Infinity, controller: new AbortController(), response: Promise.resolve(response) });
    await replacePage(here);
    onSubmitted(/** @type {HTMLFormElement} */ (findAll(FORM + '[autofocus]')[0] ?? form), true);
  } else if (action?.url && !hasLeft) {
    const url = new URL(action.url, document.baseURI).href;
    const stays = withoutAnchor(url) == here;
    showMessage(action.message, !stays);
    if (stays) await replacePage(here, form);
    if (url != here) Blazor.navigateTo(url, { replaceHistoryEntry: stays });
    return !stays;
  } else if (action?.status == 200) {
    await replacePage(here, form);
    showMessage(action.message, false);
  } else if (action?.token && !hasLeft) {
    // The user may have changed in another tab, so the form is not sent again unasked.
    const [name, value] = action.token;
    for (const field of document.getElementsByName(name)) field.setAttribute('value', value);
    alert?.append('This form had expired, as it does when you sign in or out. Send it again.');
    onSubmitted(form, true);
  } else if (!hasLeft) {
    alert?.append(action ? Object.values(action.errors).flat().join(' ') : explain(status));
    onSubmitted(form, true);
  }
}

/** @param {HTMLFormElement} form */
async function submitOnce(form) {
  const name = nameOf(form);
  underWay.add(name);
  const leavesPage = await submitStatic(form).finally(() => underWay.delete(name));
  if (!leavesPage) releaseForms();
}

// A form stays pending while its redirect is followed, which may end with the page still there.
export function releaseForms() {
  for (const each of document.forms) if (each.dataset.routeForm == 'static') setPending(each, underWay.has(nameOf(each)));
}

// Puts the focus on the first error, or back where it was, since a form that is done has new fields.
/** @param {HTMLFormElement} form @param {boolean} hasErrors */
export function onSubmitted(form, hasErrors) {
  if (!form) return;
  if (hasErrors) changedForms.add(form);
  const fields = fieldsOf(form);
  const invalid = hasErrors ? fields.find(field => field.matches('[aria-invalid=true]')) : null;
  (invalid ?? (document.activeElement == document.body ? fields[lastFocus.get(form) ?? -1] : null))?.focus();
}

/** @param {string | null} text @param {boolean} onNextPage */
export function showMessage(text, onNextPage) {
  forgetInEveryTab();
  state.message = text && !onNextPage ? { text, url: location.href } : undefined;
  if (text && onNextPage) sessionStorage.setItem(NEXT_MESSAGE, text);
  updateMessage();
}

// The next page may be a new document, so its message waits in the tab's storage.
export function takeNextMessage() {
  try {
    const text = sessionStorage.getItem(NEXT_MESSAGE);
    sessionStorage.removeItem(NEXT_MESSAGE);
    if (text) state.message = { text, url: location.href };
  } catch {
    // A sandboxed frame has no storage.
  }
}

export function updateMessage() {
  for (const region of findAll('[data-route-message]')) {
    // The server has written it, and the page may yet turn interactive.
    if (region.dataset.routeMessage) {
      state.message = { text: region.textContent ?? '', url: location.href };
      region.dataset.routeMessage = '';
    }
  }
  if (state.message && withoutModal(state.message.url) != withoutModal(location.href)) state.message = undefined;
  const text = state.message?.text ?? '';
  for (const region of findAll('[data-route-message]')) if (region.textContent != text) region.textContent = text;
}

export function watchActionForms() {
  takeNextMessage();

  // An action may be over before the second click of a double click.
  let hasSubmitted = false;
  on('click', event => {
    hasSubmitted &&= event.detail > 1;
    const button = hasSubmitted && event.target instanceof Element && event.target.closest(FORM + ' :is(button,input)');
    if (button && /** @type {Field} */ (button).type == 'submit') event.preventDefault();
  });
  on('submit', event => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    if (!form.matches(FORM)) return;
    if (form.hasAttribute('data-pending') || underWay.has(nameOf(form))) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    hasSubmitted = true;
    submitters.set(form, event.submitter);
    showMessage(null, false);
  });
  on('focusin', event => {
    const field = /** @type {Field} */ (event.target);
    if (field.form?.matches(FORM)) lastFocus.set(field.form, fieldsOf(field.form).indexOf(field));
  });

  // This one comes after the app's own handlers, which may cancel the submit.
  addEventListener('submit', event => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    if (event.defaultPrevented || form.dataset.routeForm != 'static') return;
    setPending(form, true);
    if (!state.isEnhanced || state.loadsWholePages) return;
    event.preventDefault();
    submitOnce(form);
  });
  on('pageshow', event => event.persisted && findAll('[data-route-form=static]').forEach(form => setPending(/** @type {HTMLFormElement} */ (form), false)));
}
