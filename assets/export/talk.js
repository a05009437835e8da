"use strict";

const pages = [...document.querySelectorAll("section")];
const sceneCount = Number(pages.at(-1).dataset.scene);
const LAST = Infinity;
const HINT = "Click, swipe or press → to go on.";
/** A swipe is at least this many pixels long. */
const SWIPE = 40;
/** A click on this share of the window, at its left, goes back. */
const BACK_ZONE = 0.2;

/** The page on screen, and how many of its lines are shown after the first. */
let page = null;
let click = 0;
/** The replay of the page's run, while it lasts. */
let replay = null;
/** The digits of a scene's number, while they are being typed. */
let typed = "";

const remark = document.createElement("output");
const notesButton = document.createElement("button");
notesButton.textContent = "n: notes";

// Showing a page

function lastClick(section) {
  return section.querySelectorAll(":scope > ul:not(.passing) > [data-click]").length;
}

function pagesOfScene(number) {
  return pages.filter(section => Number(section.dataset.scene) === number);
}

/** Hides what is still to come: on this page at a later click, or at a later |D| of its run. */
function reveal() {
  const position = replay ? replay.position : LAST;
  for (const part of page.querySelectorAll("[data-click], [data-position]:not(template)")) {
    part.classList.toggle("later", Number(part.dataset.click) > click || Number(part.dataset.position) > position);
  }
}

function go(section, toClick, { isReplayed = true } = {}) {
  if (section !== page) {
    if (page) leave();
    page = section;
    page.hidden = false;
    page.querySelector("footer").lastElementChild.before(remark, notesButton);
    const likesMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (page.dataset.seconds && isReplayed && likesMotion) startReplay();
  }
  click = Math.min(toClick, lastClick(page));
  remark.value = page === pages[0] && click === 0 ? HINT : "";
  reveal();
  history.replaceState(null, "", address());
}

/** A page that is not on screen holds its last state, so that the browser's search finds every word. */
function leave() {
  stopReplay();
  for (const part of page.querySelectorAll(".later")) part.classList.remove("later");
  page.setAttribute("hidden", "until-found");
}

function forward() {
  const next = pages[pages.indexOf(page) + 1];
  if (click < lastClick(page)) go(page, click + 1);
  else if (page.dataset.stop) offerLink(page.dataset.stop, next);
  else if (next) go(next, 0);
}

/** The clicker stops at the end of the talk, and only a link or a scene's number leads on. */
function offerLink(words, section) {
  const link = document.createElement("a");
  link.href = `#${section.dataset.scene}.1`;
  link.textContent = `Go on to scene ${section.dataset.scene}.`;
  remark.replaceChildren(`${words} `, link);
}

function back() {
  const previous = pages[pages.indexOf(page) - 1];
  if (click > 0) go(page, click - 1);
  else if (previous) go(previous, LAST);
}

// The address: #15.2 is the second line of scene 15, and #15 or #repeats is all of that scene.

function address() {
  const scene = pagesOfScene(Number(page.dataset.scene));
  let line = click + 1;
  for (const earlier of scene.slice(0, scene.indexOf(page))) line += lastClick(earlier) + 1;
  return `#${page.dataset.scene}.${line}`;
}

function followAddress() {
  const [choice, line] = location.hash.slice(1).split(".");
  // A speaker's own name may hold spaces and accents, which an address writes in its own way.
  const named = pages.find(section => new URL(`#${section.dataset.name}`, location).hash === `#${choice}`);
  const number = named ? Number(named.dataset.scene) : parseInt(choice);
  if (!(number >= 1)) return go(pages[0], 0);

  const scene = pagesOfScene(Math.min(number, sceneCount));
  let rest = parseInt(line) >= 1 ? parseInt(line) - 1 : LAST;
  while (scene.length > 1 && rest > lastClick(scene[0])) rest -= lastClick(scene.shift()) + 1;
  go(scene[0], rest);
}

// Replaying a run

/** A child of the page that changes as the run goes: its last state, the earlier ones, and the one shown. */
function track(child, templates) {
  child.classList.add("replaced");
  return { child, templates, template: null, shown: null };
}

function startReplay() {
  const templates = [...page.querySelectorAll("template")];
  const tracks = [];
  for (const [index, child] of [...page.children].entries()) {
    const own = templates.filter(template => Number(template.dataset.child) === index);
    if (own.length > 0) tracks.push(track(child, own));
  }
  replay = { tracks, position: 0, began: performance.now(), request: 0 };
  advanceReplay();
}

function advanceReplay() {
  const share = (performance.now() - replay.began) / 1000 / Number(page.dataset.seconds);
  if (!(share < 1)) return stopReplay();
  replay.position = share * Number(page.dataset.end);
  for (const each of replay.tracks) {
    const template = each.templates.findLast(state => Number(state.dataset.position) <= replay.position);
    if (template !== each.template) {
      each.shown?.remove();
      each.template = template;
      each.shown = template.content.firstElementChild.cloneNode(true);
      each.shown.classList.add("passing");
      each.child.after(each.shown);
    }
  }
  reveal();
  replay.request = requestAnimationFrame(advanceReplay);
}

function stopReplay() {
  if (!replay) return;
  cancelAnimationFrame(replay.request);
  for (const { child, shown } of replay.tracks) {
    shown?.remove();
    child.classList.remove("replaced");
  }
  replay = null;
  reveal();
}

// Keys, clicks and swipes

function toggleNotes() {
  notesButton.ariaPressed = document.body.classList.toggle("with-notes");
}

function goToTyped(digits) {
  const [first] = pagesOfScene(Number(digits));
  if (first) go(first, 0);
  else if (digits) remark.value = `The scenes go from 1 to ${sceneCount}.`;
}

const KEYS = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward,
  ArrowLeft: back, ArrowUp: back, PageUp: back, Backspace: back,
  Home: () => go(pages[0], 0),
  End: () => go(pages.at(-1), LAST),
  Enter: goToTyped,
  n: toggleNotes, N: toggleNotes, "?": toggleNotes,
};

addEventListener("keydown", event => {
  if (event.altKey || event.ctrlKey || event.metaKey || event.key === "Shift") return;
  if (event.target === notesButton && ["Enter", " "].includes(event.key)) return;
  const digits = typed;
  typed = /^\d$/.test(event.key) ? (digits + event.key).slice(-3) : "";
  remark.value = typed ? `scene ${typed}, then Enter` : "";
  // On a keyboard for another script, the key in the place of n serves.
  const isForeignN = event.code === "KeyN" && event.key.length === 1 && event.key > "\x7f";
  const action = isForeignN ? toggleNotes : KEYS[event.key];
  if (action) {
    event.preventDefault();
    action(digits);
  }
});

/** Where the latest click or touch began. */
let start = null;

addEventListener("pointerdown", event => { start = { x: event.clientX, y: event.clientY }; });

addEventListener("click", event => {
  if (event.target === notesButton) {
    toggleNotes();
    // A button that kept the keys would take the space bar from the clicker.
    if (event.detail > 0) notesButton.blur();
    return;
  }
  const isSelecting = start && Math.hypot(event.clientX - start.x, event.clientY - start.y) > 5
    && !getSelection().isCollapsed;
  if (isSelecting || event.target.closest("aside, a")) return;
  if (event.clientX < BACK_ZONE * innerWidth) back();
  else forward();
});

// Quick clicks turn the page, and must not select a word.
addEventListener("mousedown", event => {
  if (event.detail > 1 && !event.target.closest("aside")) event.preventDefault();
});

addEventListener("pointerup", event => {
  if (event.pointerType === "mouse" || !event.isPrimary || !start || visualViewport.scale > 1) return;
  const across = event.clientX - start.x;
  if (Math.abs(across) < SWIPE || Math.abs(across) < Math.abs(event.clientY - start.y)) return;
  if (across < 0) forward();
  else back();
});

addEventListener("hashchange", followAddress);

for (const section of pages) {
  section.setAttribute("hidden", "until-found");
  section.addEventListener("beforematch", () => go(section, LAST, { isReplayed: false }));
}
document.body.classList.add("turning");
followAddress();
