// Keeps what the user has typed while Blazor replaces the page around it.
import { findAll, state } from './state.js';

/** @param {HTMLFormElement} form @param {string} name */
export const hidden = (form, name) => form.querySelector(`[name=${name}]`)?.getAttribute('value') ?? '';

/** @param {HTMLFormElement} form */
const kindOf = form => [form.getAttribute('id'), hidden(form, '_handler'), hidden(form, '_action')].join();

// Blazor reuses elements by their position, so after a row has gone its fields are the next row's. They are known by name instead.
function fieldsByName() {
  /** @type {Map<string, Field>} */
  const fields = new Map();
  const forms = [...document.forms];
  const kinds = forms.map(kindOf);
  /** @type {Map<string, number>} */
  const seen = new Map();
  const number = (/** @type {string} */ name) => name + seen.set(name, (seen.get(name) ?? 0) + 1).get(name);
  for (const form of forms) {
    const key = hidden(form, '_key');
    const isOneOfMany = kinds.indexOf(kindOf(form)) != kinds.lastIndexOf(kindOf(form));
    const ofForm = number(`${kindOf(form)},${key[0] != '#' ? key : isOneOfMany ? hidden(form, '_model') : ''},`);
    for (const field of fieldsOf(form)) fields.set(number(`${ofForm},${field.name},${/checkbox|radio/.test(field.type) ? field.value : ''},`), field);
  }
  for (const field of /** @type {Field[]} */ (findAll('input:not(form *),textarea:not(form *),select:not(form *)'))) fields.set(number(`${field.id},${field.name},`), field);
  return fields;
}

/** @param {HTMLFormElement} form */
export const fieldsOf = form => /** @type {Field[]} */ ([...form.querySelectorAll('input:not([type=hidden]),textarea,select,button')]);

/** @param {Field} field */
const optionsOf = field => [...(field.options ?? [])];

/** @type {WeakSet<EventTarget>} */
export const edited = new WeakSet();

/**
 * Notes the text and the focus now, and returns the function that puts them back.
 * @param {HTMLFormElement} [saved] A form whose text has been used, and goes.
 * @param {string} [except] A selector of the fields to leave alone.
 */
export function noteDrafts(saved, except) {
  const fields = [...fieldsByName()].filter(([, field]) => !except || !field.matches(except));
  const [focus, focused] = fields.find(([, field]) => field == document.activeElement) ?? [];
  const [start, end] = [focused?.selectionStart, focused?.selectionEnd];
  const drafts = fields
    .filter(([, field]) => edited.has(field) && field.form !== saved)
    .map(([name, field]) => {
      const files = new DataTransfer();
      for (const file of field.files ?? []) files.items.add(file);
      // The model that was edited stays too, so that a version in it is not renewed behind the user's back.
      const model = field.form && hidden(field.form, '_model');
      return { name, model, value: field.value, checked: field.checked, files: files.files, chosen: optionsOf(field).filter(option => option.selected).map(option => option.value) };
    });
  return () => {
    const now = fieldsByName();
    now.forEach(field => edited.delete(field));
    for (const draft of drafts) {
      const field = now.get(draft.name);
      if (!field) continue;
      edited.add(field);
      field.form?.querySelector('[name=_model]')?.setAttribute('value', draft.model ?? '');
      if (field.type == 'file') field.files = draft.files;
      else if (field.options) optionsOf(field).forEach(option => (option.selected = draft.chosen.includes(option.value)));
      else if (/checkbox|radio/.test(field.type)) field.checked = draft.checked;
      else if (field.value != draft.value) field.value = draft.value;
    }
    const field = now.get(focus ?? '');
    field?.focus({ preventScroll: true });
    if (start != null && field?.form !== saved) field?.setSelectionRange(start, end ?? start);
  };
}

/**
 * Has Blazor show a URL in the place of this page, and resolves when it has.
 * @param {string} url
 * @param {HTMLFormElement} [saved]
 * @returns {Promise<void>}
 */
export const replacePage = (url, saved) =>
  new Promise(resolve => {
    state.replacing?.finish();
    state.replacing = { url, note: () => noteDrafts(saved), finish: resolve };
    Blazor.navigateTo(url, { replaceHistoryEntry: true });
  });

// Some modals can only come or go with their whole page.
/** @param {string} url */
export const keepDraftsBehindModal = url => (state.replacing ??= { url, note: () => noteDrafts(state.leftOnPurpose?.find(form => form instanceof HTMLFormElement), 'dialog *'), finish() {} });

// Called just before Blazor changes the page.
export function beforePageChanges(isSure = false) {
  if (state.replacing && (isSure || state.replacing.url == location.href)) state.replacing.restore = state.replacing.note();
}

/** @param {boolean} isLastChange A page that streams changes more than once. */
export function afterPageChanged(isLastChange) {
  const { replacing } = state;
  if (replacing?.url == location.href) replacing.restore?.();
  if (isLastChange && (replacing?.restore || replacing?.url != location.href)) {
    state.replacing = undefined;
    replacing?.finish();
  }
}

// A GET form that asks for it is sent after a pause in typing.
/** @param {Event} event */
export function onInput(event) {
  const field = /** @type {Field} */ (event.target);
  edited.add(field);
  if (state.replacing?.restore) beforePageChanges();
  const { form } = field;
  if (form?.dataset.routeSubmit != 'input' || form.getAttribute('method')?.toLowerCase() == 'post') return;
  clearTimeout(state.typingTimer);
  const from = location.href;
  state.typingTimer = setTimeout(() => {
    if (!form.isConnected || !form.checkValidity() || (location.href != from && location.href != state.replacing?.url)) return;
    const query = new URLSearchParams(/** @type {any} */ (new FormData(form)));
    const url = new URL(form.getAttribute('action') || location.href, document.baseURI);
    if (state.usesHash) url.hash = `${url.hash.split('?')[0] || '/'}?${query}`;
    else Object.assign(url, { search: query, hash: '' });
    if (url.href != location.href) replacePage(url.href);
  }, 300);
}
