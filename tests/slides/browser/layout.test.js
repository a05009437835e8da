// Where things stand. The browser measures, so this is a second opinion on the program's own layout.

import assert from "node:assert/strict";
import { test } from "node:test";

import { BROWSER } from "./driver.js";
import { assertPrintsEachScene } from "./printing.js";
import { ON_SCREEN, inPage, number, press, visit, visitOnScreen } from "./visitor.js";

const OUR_WORDS = ["5", "13", "83", "607", "3299", "10000019"];
const OTHER_WORDS = ["awkward", "scripts", "seminar", "own-slides"];

/** Runs in the page. */
function faultsOfLayout(section) {
  const faults = [];
  const box = element => element.getBoundingClientRect();
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const drawn = selector => [...section.querySelectorAll(selector)].filter(element => box(element).width > 0);
  const page = box(section);
  const blocks = drawn("header, :scope > h2, table, svg, ul");
  for (const [index, block] of blocks.entries()) {
    const { left, right, top } = box(block);
    if (left < page.left || right > page.right) faults.push(`${block.tagName} overflows`);
    if (index > 0 && top < box(blocks[index - 1]).bottom - 1) faults.push(`${block.tagName} overlaps what is above it`);
  }
  if (section.scrollHeight > section.clientHeight + 1) faults.push("the page is too long");

  // The ink of a label is reckoned from its baseline, as browsers differ on its box. A root sign hangs from its top.
  const pieces = drawn("tspan").filter(piece => piece.textContent.trim() && piece.textContent !== "√");
  const inks = pieces.map(piece => {
    const text = piece.closest("text");
    const matrix = text.getScreenCTM();
    const start = piece.getStartPositionOfChar(0).matrixTransform(matrix);
    const em = parseFloat(getComputedStyle(piece).fontSize) * matrix.a;
    const right = start.x + piece.getComputedTextLength() * matrix.a;
    return { text, left: start.x, right, top: start.y - 0.7 * em, bottom: start.y + 0.14 * em };
  });
  for (const [index, ink] of inks.entries()) {
    if (ink.left < page.left || ink.right > page.right) faults.push(`'${ink.text.textContent}' overflows`);
    const other = inks.slice(0, index).find(other => other.text !== ink.text && meet(ink, other));
    if (other) faults.push(`'${ink.text.textContent}' overlaps '${other.text.textContent}'`);
  }
  const bareInks = inks.filter(ink => !ink.text.closest(".bubble"));
  for (const mark of section.querySelectorAll("svg :is(path, circle):not(.shaded)")) {
    if (box(mark.ownerSVGElement).width === 0) continue;
    const matrix = mark.getScreenCTM();
    const end = mark.getTotalLength();
    for (let length = 0; length <= end; length += 2) {
      const { x, y } = mark.getPointAtLength(length).matrixTransform(matrix);
      const ink = bareInks.find(ink => meet(ink, { left: x, right: x, top: y, bottom: y }));
      if (ink) faults.push(`a mark crosses '${ink.text.textContent}'`);
    }
  }
  return [...new Set(faults)];
}

/** Runs in the page. It gives the size of the smallest label in pixels, and how much of its room the figure spans. */
function sizeOfFigure(section) {
  const figure = [...section.querySelectorAll("figure")].find(each => each.clientWidth > 0);
  if (!figure) return null;
  const sizes = [...figure.querySelectorAll("text, td, th")].map(label => {
    return parseFloat(getComputedStyle(label).fontSize) * (label.getScreenCTM?.().a ?? 1);
  });
  const [room, taken] = [figure, figure.firstElementChild].map(element => element.getBoundingClientRect());
  return { label: Math.min(...sizes), share: Math.max(taken.width / room.width, taken.height / room.height) };
}

/** What `measure` says of each page in its last state, by the page's place and name. */
function measurePages(measure) {
  return inPage(`
    const sections = [...document.querySelectorAll("body > section")];
    return sections.map((section, index) => {
      section.dispatchEvent(new Event("beforematch"));
      if (section.hidden) throw new Error("the page is not shown");
      return { name: index + 1 + " " + section.dataset.name, value: (${measure})(section) };
    });`);
}

async function assertNoFaultsOfLayout(allowed = []) {
  const faults = [];
  for (const { name, value } of await measurePages(faultsOfLayout)) {
    faults.push(...value.filter(fault => !allowed.includes(fault)).map(fault => `${name}: ${fault}`));
  }
  assert.deepEqual(faults, []);
}

for (const name of [...OUR_WORDS, ...OTHER_WORDS]) {
  test(`nothing overlaps or overflows in ${name}.html`, () => visitOnScreen(1280, 720, `${name}.html`, assertNoFaultsOfLayout));

  test(`on an upright phone, ${name}.html is clear and has no label under 11 px`, () => visitOnScreen(390, 664, `${name}.html`, async () => {
    const isOurs = OUR_WORDS.includes(name);
    // A speaker's long words scroll.
    await assertNoFaultsOfLayout(isOurs ? [] : ["the page is too long"]);
    const figures = (await measurePages(sizeOfFigure)).filter(({ value }) => value);
    assert.ok(figures.length > 0);
    assert.deepEqual(figures.filter(({ value }) => value.label < 10.99), []);
    // A figure fills its room, unless its labels are already as large as the lines.
    if (isOurs) assert.deepEqual(figures.filter(({ value }) => value.share < 0.8 && value.label < 16), []);
  }));
}

test("a smaller phone keeps its labels at 11 px, and a sideways one has nothing overlapping", async () => {
  await visitOnScreen(320, 454, "607.html", async () => {
    assert.deepEqual((await measurePages(sizeOfFigure)).filter(({ value }) => value.label < 10.99), []);
  });
  await visitOnScreen(750, 342, "607.html", assertNoFaultsOfLayout);
});

test("a Legendre symbol has small values, and keeps to its line", () => visit("607.html#generators", async () => {
  const symbols = await inPage(selector => [...document.querySelectorAll(`${selector} :is(.wide, li) mfrac`)].map(symbol => {
    const em = element => parseFloat(getComputedStyle(element).fontSize);
    const [room, taken] = [symbol.closest("li, td"), symbol].map(element => element.getBoundingClientRect());
    const isInLine = taken.top >= room.top - 1 && taken.bottom <= room.bottom + 1;
    return { percent: Math.round((100 * em(symbol.querySelector("mi"))) / em(symbol)), isInLine };
  }), ON_SCREEN);
  assert.deepEqual(symbols, Array(3).fill({ percent: 70, isInLine: true }));
}));

test("at no width does a row begin with the stop after a formula", () => visit("607.html#plan", async () => {
  const faults = await inPage(selector => {
    // The second line ends "their number t."
    const line = document.querySelectorAll(`${selector} li`)[1];
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (walker.nextNode());
    const stop = new Range();
    stop.selectNodeContents(walker.currentNode);
    const widths = Array.from({ length: 300 }, (_, index) => 300 + 3 * index);
    return [String(stop), widths.filter(width => {
      line.style.width = `${width}px`;
      return stop.getBoundingClientRect().top >= line.querySelector("math").getBoundingClientRect().bottom;
    })];
  }, ON_SCREEN);
  assert.deepEqual(faults, [".", []]);
}));

test("Arabic and Hebrew run from the right, with −607 intact", () => visit("scripts.html#1", async () => {
  const lefts = await inPage(selector => [...document.querySelectorAll(`${selector} li`)].slice(0, 2).map(line => {
    const left = (node, index) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect().left;
    };
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const first = walker.nextNode();
    while (!walker.currentNode.data.includes("−607") && walker.nextNode());
    const number = walker.currentNode;
    const at = number.data.indexOf("−607");
    return [left(number, at), left(number, at + 1), left(number, at + 3), left(first, 1), left(first, 0)];
  }), ON_SCREEN);
  assert.equal(lefts.length, 2);
  for (const line of lefts) assert.deepEqual(line, [...line].sort((a, b) => a - b));
}));

test("each line stands against the side that it runs from", () => visit("scripts.html#question", async () => {
  const sides = await inPage(selector => [...document.querySelectorAll(`${selector} li`)].map(line => {
    const range = new Range();
    range.selectNodeContents(line);
    const [words, room] = [range, line].map(each => each.getBoundingClientRect());
    return words.left - room.left < room.right - words.right ? "left" : "right";
  }), ON_SCREEN);
  assert.deepEqual(sides, ["right", "right", "left"]);
}));

const printing = { skip: BROWSER === "webkit" && "WebKit's driver cannot print" };

test("printing gives each scene's last state, one a page, whatever is on screen", printing, () => visit(`607.html#${number("board")}.1`, async () => {
  await assertPrintsEachScene();
  await press("n", "?");
  await assertPrintsEachScene();
}));
