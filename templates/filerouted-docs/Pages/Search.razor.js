// The router calls ready() each time that this page shows. The index comes from search.json.route.cs.

/** @typedef {{ id: string | null, heading: string | null, text: string, foldedHeading: string, foldedText: string }} Section */
/** @typedef {{ url: string, title: string, foldedTitle: string, sections: Section[] }} Page */

const MAX_RESULTS = 100;
const SNIPPET_LENGTH = 200;

/** Each language has its own. @type {Map<string, Promise<Page[]>>} */
const indexes = new Map();

/** Lower case, with no accents, vowel marks or hamza, and with one form of each Arabic letter that is written in two. */
const fold = (/** @type {string} */ text) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u0591-\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670]/g, '')
    .replace(/[ٱىةς]/g, letter => 'ايهσ'['ٱىةς'.indexOf(letter)]);

/** Words in quotation marks are one phrase. */
const termsOf = (/** @type {string} */ query) =>
  [...fold(query).matchAll(/["“”«»„]([^"“”«»„]*)["“”«»„]?|\S+/g)].map(([word, phrase]) => (phrase ?? word).trim().replace(/\s+/g, ' ')).filter(Boolean);

async function loadIndex(/** @type {string} */ url) {
  /** @type {Page[]} */
  const pages = await (await fetch(url)).json();
  for (const page of pages) {
    page.foldedTitle = fold(page.title);
    for (const section of page.sections) Object.assign(section, { foldedHeading: fold(section.heading ?? ''), foldedText: fold(section.text) });
  }
  return pages;
}

/** A page matches when it has every term. It shows the section that has the most, and a title or a heading counts extra. */
function search(/** @type {Page[]} */ pages, /** @type {string[]} */ terms) {
  const countIn = (/** @type {string} */ folded) => terms.filter(term => folded.includes(term)).length;
  const score = (/** @type {Section} */ section) => 3 * countIn(section.foldedHeading) + countIn(section.foldedText);
  return pages
    .filter(page => terms.every(term => page.foldedTitle.includes(term) || page.sections.some(part => part.foldedHeading.includes(term) || part.foldedText.includes(term))))
    .map(page => {
      const section = page.sections.reduce((best, next) => (score(next) > score(best) || (!best.text && !score(best)) ? next : best));
      return { page, section, score: 5 * countIn(page.foldedTitle) + score(section) };
    })
    .sort((left, right) => right.score - left.score);
}

/** Where each term starts and ends in a text. Folding changes lengths, so it notes where each folded character came from. */
function placesIn(/** @type {string} */ text, /** @type {string[]} */ terms) {
  const pieces = text.split('').map(char => (char < '\x80' ? char.toLowerCase().replace('\n', ' ') : fold(char)));
  const origins = pieces.flatMap((piece, at) => Array(piece.length).fill(at));
  const pattern = new RegExp(terms.map(term => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  return [...pieces.join('').matchAll(pattern)].map(match => [origins[match.index], origins[match.index + match[0].length] ?? text.length]);
}

/** The pieces of a text, with the terms marked. The text is only ever added as text. */
function marked(/** @type {string} */ text, /** @type {string[]} */ terms) {
  let done = 0;
  const pieces = placesIn(text, terms).flatMap(([start, end]) => [
    text.slice(done, start),
    Object.assign(document.createElement('mark'), { textContent: text.slice(start, (done = end)) }),
  ]);
  return [...pieces, text.slice(done)];
}

function snippet(/** @type {string} */ text, /** @type {string[]} */ terms) {
  const [[first] = [0]] = placesIn(text, terms);
  const start = first > SNIPPET_LENGTH / 2 ? first - SNIPPET_LENGTH / 4 : 0;
  return (start ? '…' : '') + text.slice(start, start + SNIPPET_LENGTH) + (text.length > start + SNIPPET_LENGTH ? '…' : '');
}

function markOpenedPage(/** @type {string[]} */ terms) {
  const texts = document.createTreeWalker(document.querySelector('article') ?? document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (texts.nextNode()) nodes.push(/** @type {Text} */ (texts.currentNode));
  for (const node of nodes.filter(node => !node.parentElement?.closest('script, style, textarea, svg'))) node.replaceWith(...marked(node.data, terms));
}

function itemFor(/** @type {Page} */ page, /** @type {Section} */ section, /** @type {string[]} */ terms) {
  const isBelowTitle = section.heading && section.heading != page.title;
  const item = Object.assign(document.createElement('li'), { dir: 'auto' });
  const link = item.appendChild(document.createElement('h2')).appendChild(document.createElement('a'));
  link.href = isBelowTitle ? `${page.url}#${section.id}` : page.url;
  link.append(...marked(isBelowTitle ? `${page.title} › ${section.heading}` : page.title, terms));
  link.onclick = () => document.addEventListener('routechange', () => location.pathname == link.pathname && markOpenedPage(terms), { once: true });
  item.appendChild(document.createElement('p')).append(...marked(snippet(section.text, terms), terms));
  return item;
}

export function ready() {
  const [form, status, list] = ['search', 'search-status', 'search-results'].map(id => /** @type {HTMLElement} */ (document.getElementById(id)));
  const input = /** @type {HTMLInputElement} */ (form.querySelector('input'));
  const url = `${form.dataset.index}`;
  const say = (/** @type {string} */ name, count = 0) => (status.textContent = `${status.dataset[name]}`.replace('{0}', `${count}`).replace('{1}', `${MAX_RESULTS}`));
  let hasLeft = false;

  async function show() {
    if (!indexes.has(url)) {
      say('loading');
      indexes.set(url, loadIndex(url));
    }
    const pages = await indexes.get(url)?.catch(() => void indexes.delete(url));
    if (hasLeft) return;
    if (!pages) return say('failed');
    const terms = termsOf(input.value);
    const results = terms.length ? search(pages, terms) : [];
    if (terms.length) say(results.length > MAX_RESULTS ? 'foundMany' : 'found', results.length);
    else status.textContent = '';
    list.replaceChildren(...results.slice(0, MAX_RESULTS).map(({ page, section }) => itemFor(page, section, terms)));
  }

  function onInput() {
    // So that Back returns to these results.
    history.replaceState(history.state, '', `${location.pathname}?${new URLSearchParams({ q: input.value })}`);
    show();
  }

  input.value = new URLSearchParams(location.search).get('q') ?? '';
  input.addEventListener('input', onInput);
  show();
  return () => {
    hasLeft = true;
    input.removeEventListener('input', onInput);
  };
}
