// Searches the manual's sections as the reader types, and shows what it finds in place of the page.

/**
 * @typedef {{page: string, heading: string, address: string, text: string}} Section
 * @typedef {{term: (word: string, options: object) => void}} Query
 * @typedef {{ref: string, matchData: {metadata: object}}} Hit
 * @typedef {{query: (build: (query: Query) => void) => Hit[]}} Index
 * @typedef {{field: (name: string, options?: object) => void, add: (fields: object) => void}} Builder
 * @typedef {((build: (builder: Builder) => void) => Index) & {stopWordFilter: (word: string) => unknown}} Lunr
 */

const { lunr, manualSections: sections } = /** @type {{lunr: Lunr, manualSections: Section[]}} */ (
  /** @type {unknown} */ (window)
);
const box = /** @type {HTMLInputElement} */ (document.querySelector("header input"));
const found = /** @type {HTMLElement} */ (document.querySelector(".found"));
const article = /** @type {HTMLElement} */ (document.querySelector("article"));
const MOST_SHOWN = 30;
const EXCERPT = 220;

/** @type {Index | undefined} */
let index;
let readingAt = 0;

/**
 * Splits at all punctuation, so that `--no-detrend` and `tests.tsv` are found however they are typed.
 * @param {string} text
 */
function words(text) {
  return text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
}

function buildIndex() {
  return lunr((builder) => {
    builder.field("heading", { boost: 5 });
    builder.field("page");
    builder.field("text");
    sections.forEach((section, id) => {
      builder.add({ id, heading: words(section.heading), page: words(section.page), text: words(section.text) });
    });
  });
}

/**
 * The sections that hold every word, or a word that starts with it, best first.
 * @param {string} typed
 */
function search(typed) {
  index ??= buildIndex();
  const all = index;
  /** @param {string[]} wanted */
  const holdingAny = (wanted) =>
    all.query((query) => {
      for (const word of wanted) {
        query.term(word, { boost: 10 });
        query.term(`${word}*`, { usePipeline: false });
      }
    });
  const wanted = words(typed).filter((word) => lunr.stopWordFilter(word));
  const each = wanted.map((word) => new Set(holdingAny([word]).map((hit) => hit.ref)));
  return wanted.length === 0 ? [] : holdingAny(wanted).filter((hit) => each.every((refs) => refs.has(hit.ref)));
}

/**
 * The text around the first word that was found, with such words marked.
 * @param {string} text
 * @param {string[]} stems
 */
function excerpt(text, stems) {
  // The stem of a word that ends in y ends in i.
  const starts = stems.map((stem) => stem.replace(/(?<=..)i$/, "[iy]")).join("|");
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])((?:${starts})[\\p{L}\\p{N}_]*)`, "iu");
  const from = text.lastIndexOf(" ", text.search(pattern) - EXCERPT / 4) + 1;
  const to = text.indexOf(" ", from + EXCERPT);
  const shown = (from > 0 ? "… " : "") + (to < 0 ? text.slice(from) : `${text.slice(from, to)} …`);
  const paragraph = document.createElement("p");
  shown.split(pattern).forEach((part, n) => {
    paragraph.append(n % 2 ? Object.assign(document.createElement("mark"), { textContent: part }) : part);
  });
  return paragraph;
}

/** @param {Hit} hit */
function entry(hit) {
  const section = sections[Number(hit.ref)];
  const link = document.createElement("a");
  link.href = document.body.dataset.top + section.address;
  link.textContent = section.heading === section.page ? section.page : `${section.page} › ${section.heading}`;
  const item = document.createElement("li");
  item.append(link, excerpt(section.text, Object.keys(hit.matchData.metadata)));
  return item;
}

function show() {
  const searching = box.value.trim() !== "";
  if (found.hidden) {
    readingAt = window.scrollY;
  }
  found.hidden = !searching;
  article.hidden = searching;
  if (searching) {
    const hits = search(box.value);
    const count = ["No section has", "One section has"][hits.length] ?? `${hits.length} sections have`;
    const rest = hits.length > MOST_SHOWN ? ` These are the best ${MOST_SHOWN}.` : "";
    found.children[0].textContent = `${count} “${box.value.trim()}”.${rest}`;
    found.children[1].replaceChildren(...hits.slice(0, MOST_SHOWN).map(entry));
  }
  window.scrollTo(0, searching ? 0 : readingAt);
}

function endSearch() {
  box.value = "";
  show();
}

box.addEventListener("input", show);
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== box) {
    event.preventDefault();
    box.focus();
  } else if (event.key === "Escape") {
    endSearch();
  } else if (event.key === "Enter" && event.target === box && !found.hidden) {
    found.querySelector("a")?.click();
  }
});
// A link may lead to a section of this page, which must be in sight by then.
document.addEventListener("click", (event) => {
  if (!found.hidden && event.target instanceof Element && event.target.closest("a")?.pathname === location.pathname) {
    endSearch();
  }
});

// The contents may be longer than the window.
const contents = /** @type {HTMLElement} */ (document.querySelector("nav"));
const current = /** @type {HTMLElement | null} */ (contents.querySelector("[aria-current]"));
contents.scrollTop = (current?.offsetTop ?? 0) - contents.clientHeight / 2;
