// Showing and turning the pages. The files of this folder are joined into one script, with this one first.

/**
 * @typedef {object} Place
 * @property {HTMLElement} page
 * @property {number} click How many of its lines are shown after the first.
 */

const LAST = Infinity;

const pages = all("section");
const sceneCount = Number(pages[pages.length - 1].dataset.scene);
const remark = one("#remark");
const notesButton = one("#notes");

/** The place that is on screen. */
let page = pages[0];
let click = 0;

/** @param {string} selector @param {ParentNode} within */
function all(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/** @param {string} selector @param {ParentNode} within */
function one(selector, within = document) {
  return all(selector, within)[0];
}

/** @param {HTMLElement} section */
function lastClick(section) {
  return all(":scope > ul:not(.passing) > [data-click]", section).length;
}

/** @param {number} number */
function pagesOfScene(number) {
  return pages.filter(section => Number(section.dataset.scene) === number);
}

/**
 * Hides what comes at a later click, or at a later |D| of the run than `position`.
 * @param {Place} place @param {number} position
 */
function reveal(place, position) {
  for (const part of all("[data-click], [data-position]:not(template)", place.page)) {
    const isLater = Number(part.dataset.click) > place.click || Number(part.dataset.position) > position;
    part.classList.toggle("later", isLater);
  }
}

/**
 * Shows `place` in this window, with its run at the point that it has reached since `began`.
 * @param {Place} place @param {number} began
 */
function show(place, began) {
  stopReplay();
  if (place.page !== page) {
    // A page that is not on screen holds its last state, so that the browser's search finds every word.
    reveal({ page, click: LAST }, LAST);
    page.setAttribute("hidden", "until-found");
  }
  page = place.page;
  click = Math.min(place.click, lastClick(page));
  page.hidden = false;
  if (!page.contains(remark)) one("footer .number", page).before(remark, notesButton);
  setTyped("");
  reveal({ page, click }, LAST);
  if (page.dataset.seconds && !matchMedia("(prefers-reduced-motion: reduce)").matches) startReplay(began);
  // On a phone, long lines may not all fit.
  page.querySelector(click > 0 ? `li[data-click="${click}"]` : "header")?.scrollIntoView({ block: "nearest" });
  if (isSpeaker) showNext();
  writeAddress();
}

/**
 * Shows `place` in both windows. A run starts when its page is entered.
 * @param {Place} place
 */
function go(place, began = place.page === page ? replayStart() : Date.now()) {
  show(place, began);
  tellPartner();
}

/** Goes to `place` so that the browser's Back button returns. @param {Place} place */
function jump(place) {
  if (place.page !== page) addToHistory();
  go(place);
}

/** Where a click leads, if anywhere. @returns {Place | null} */
function nextPlace() {
  const next = pages[pages.indexOf(page) + 1];
  if (click < lastClick(page)) return { page, click: click + 1 };
  // A run that is still going comes to its answer before its page is left.
  if (replay) return { page, click };
  return next && !page.dataset.stop ? { page: next, click: 0 } : null;
}

function forward() {
  const next = nextPlace();
  if (next?.page === page && next.click === click) {
    go(next, LONG_AGO);
  } else if (next) {
    go(next);
  } else if (page.dataset.stop) {
    // The clicker stops at the end of the talk, and only a link or a scene's number leads on.
    const number = Number(page.dataset.scene) + 1;
    const link = document.createElement("a");
    link.href = `#${number}.1`;
    link.textContent = `Go on to scene ${number}.`;
    remark.replaceChildren(`${page.dataset.stop} `, link);
  }
}

function back() {
  const previous = pages[pages.indexOf(page) - 1];
  if (click > 0) go({ page, click: click - 1 });
  else if (previous) go({ page: previous, click: LAST });
}

/** @param {boolean} hasNotes */
function showNotes(hasNotes) {
  kept.hasNotes = hasNotes;
  document.body.classList.toggle("with-notes", hasNotes && !isSpeaker);
  notesButton.setAttribute("aria-pressed", String(hasNotes));
  writeAddress();
}
