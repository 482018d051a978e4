// The router calls ready() each time that this page shows. The index comes from search.json.route.cs.

/** @typedef {{ id: string | null, heading: string | null, text: string }} Section */
/** @typedef {{ url: string, title: string, sections: Section[] }} Page */

const MAX_RESULTS = 30;
const SNIPPET_LENGTH = 200;

/** @type {Promise<Page[]> | undefined} */
let index;

/** Lower case with no accents, and of the same length, so that a place in the result is that place in the text. */
const fold = (/** @type {string} */ text) => text.replace(/[A-Z\u00c0-\u052f\u1e00-\u1fff]/g, letter => letter.normalize('NFD')[0].toLowerCase());

/** @type {(text: string | null, words: string[]) => number} */
function countIn(text, words) {
  const folded = fold(text ?? '');
  return words.filter(word => folded.includes(word)).length;
}

/** A page matches when it has every word. It shows the section that has the most, and a title or a heading counts extra. */
function search(/** @type {Page[]} */ pages, /** @type {string[]} */ words) {
  return pages
    .filter(page => countIn([page.title, ...page.sections.flatMap(section => [section.heading, section.text])].join('\n'), words) == words.length)
    .map(page => {
      const score = (/** @type {Section} */ section) => 3 * countIn(section.heading, words) + countIn(section.text, words);
      const section = page.sections.reduce((best, next) => (score(next) > score(best) || !best.text && !score(best) ? next : best));
      return { page, section, score: 5 * countIn(page.title, words) + score(section) };
    })
    .sort((left, right) => right.score - left.score);
}

/** An element with the words marked. The text is only ever added as text. */
function marked(/** @type {string} */ tag, /** @type {string} */ text, /** @type {string[]} */ words) {
  const element = document.createElement(tag);
  const pattern = new RegExp(words.map(word => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  let done = 0;
  for (const match of fold(text).matchAll(pattern)) {
    const end = match.index + match[0].length;
    element.append(text.slice(done, match.index), Object.assign(document.createElement('mark'), { textContent: text.slice(match.index, end) }));
    done = end;
  }
  element.append(text.slice(done));
  return element;
}

function snippet(/** @type {string} */ text, /** @type {string[]} */ words) {
  const first = Math.min(...words.map(word => fold(text).indexOf(word)).filter(at => at >= 0));
  const start = first > SNIPPET_LENGTH / 2 && first < Infinity ? first - SNIPPET_LENGTH / 4 : 0;
  return (start ? '…' : '') + text.slice(start, start + SNIPPET_LENGTH) + (text.length > start + SNIPPET_LENGTH ? '…' : '');
}

function itemFor(/** @type {Page} */ page, /** @type {Section} */ section, /** @type {string[]} */ words) {
  const isBelowTitle = section.heading && section.heading != page.title;
  const link = marked('a', isBelowTitle ? `${page.title} › ${section.heading}` : page.title, words);
  link.setAttribute('href', isBelowTitle ? `${page.url}#${section.id}` : page.url);
  const item = document.createElement('li');
  item.appendChild(document.createElement('h2')).append(link);
  item.append(marked('p', snippet(section.text, words), words));
  return item;
}

export function ready() {
  const [form, status, list] = ['search', 'search-status', 'search-results'].map(id => /** @type {HTMLElement} */ (document.getElementById(id)));
  const input = /** @type {HTMLInputElement} */ (form.querySelector('input'));

  async function show() {
    const pages = await (index ??= fetch(`${form.dataset.index}`).then(response => response.json())).catch(() => (index = undefined));
    if (!pages) {
      status.textContent = 'The search could not be loaded. Check the connection, and type again.';
      return;
    }
    const words = fold(input.value.normalize()).split(/\s+/).filter(Boolean);
    const results = words.length ? search(pages, words) : [];
    status.textContent = words.length ? `${results.length} ${results.length == 1 ? 'page' : 'pages'} found` : '';
    list.replaceChildren(...results.slice(0, MAX_RESULTS).map(({ page, section }) => itemFor(page, section, words)));
  }

  function onInput() {
    // So that Back returns to these results.
    history.replaceState(history.state, '', `${location.pathname}?${new URLSearchParams({ q: input.value })}`);
    show();
  }

  input.value = new URLSearchParams(location.search).get('q') ?? '';
  input.addEventListener('input', onInput);
  show();
  return () => input.removeEventListener('input', onInput);
}
