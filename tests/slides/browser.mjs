// The exported page, as a speaker and a reader use it. browser.sh makes the files and runs this.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

const ON_SCREEN = "section:not([hidden])";

const SCENES = process.env.SCENES.split("\n");
const number = name => SCENES.indexOf(name) + 1;
const REPEATS = number("repeats");

/** Runs `use` on the page at `address`, whose clock stands still. The page may raise no error and ask for no other file. */
async function visit(address, use, options = {}) {
  const [name, hash = ""] = address.split(/(?=#)/);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  const faults = [];
  page.on("pageerror", error => faults.push(error.message));
  page.on("request", request => { if (!request.isNavigationRequest()) faults.push(request.url()); });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.goto(pathToFileURL(name) + hash);
  await page.evaluate(() => document.fonts.ready);
  await use(page);
  assert.deepEqual(faults, []);
  await page.close();
}

const visible = (page, selector) => page.locator(`${ON_SCREEN} ${selector}`).filter({ visible: true });

/** The number of the scene on screen, and how many of its lines are seen. */
async function place(page) {
  return [Number(await page.locator(ON_SCREEN).getAttribute("data-scene")), await visible(page, "li").count()];
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return place(page);
}

test("keys turn it", () => visit("607.html", async page => {
  assert.deepEqual(await place(page), [1, 3]);
  assert.deepEqual(await press(page, "ArrowRight"), [2, 1]);
  assert.deepEqual(await press(page, "ArrowRight", "Space"), [2, 3]);
  assert.deepEqual(await press(page, "PageDown"), [3, 1]);
  assert.deepEqual(await press(page, "PageUp"), [2, 3]);
  assert.deepEqual(await press(page, "End", "ArrowRight"), [SCENES.length, 3]);
  assert.deepEqual(await press(page, "Home", "ArrowLeft"), [1, 3]);
  assert.deepEqual(await press(page, ...String(REPEATS), "Enter"), [REPEATS, 1]);
  assert.deepEqual(await press(page, "9", "9", "Enter"), [REPEATS, 1]);
  assert.equal(await visible(page, "output").textContent(), `The scenes go from 1 to ${SCENES.length}.`);
}));

test("the clicker stops at the last slide, where a link leads on", () => visit("607.html#summary", async page => {
  assert.deepEqual(await press(page, "PageDown", "PageDown"), [number("summary"), 3]);
  assert.match(await visible(page, "output").textContent(), /^More scenes follow, for questions\./);
  await visible(page, "output a").click();
  await page.locator(`section[data-scene="${number("summary") + 1}"]:not([hidden])`).waitFor();
  assert.deepEqual(await place(page), [number("summary") + 1, 1]);
}));

test("clicks turn it, and build up the figure", () => visit(`607.html#${REPEATS}.1`, async page => {
  assert.equal(await visible(page, ".bubble").count(), 0);
  await page.mouse.click(900, 400);
  assert.deepEqual([await place(page), await visible(page, ".bubble").count()], [[REPEATS, 2], 13]);
  await page.mouse.dblclick(900, 400);
  assert.deepEqual(await place(page), [REPEATS + 1, 1]);
  await page.mouse.click(50, 400);
  assert.deepEqual(await place(page), [REPEATS, 3]);
}));

test("taps and swipes turn it on a phone", () => visit("607.html#2.1", async page => {
  const touch = await page.context().newCDPSession(page);
  async function swipe(...xs) {
    for (const [index, x] of xs.entries()) {
      await touch.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [{ x, y: 300 }] });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    return place(page);
  }
  await page.touchscreen.tap(300, 300);
  assert.deepEqual(await place(page), [2, 2]);
  assert.deepEqual(await swipe(320, 250, 150), [2, 3]);
  assert.deepEqual(await swipe(150, 250, 320), [2, 2]);
}, { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true }));

test("a reload keeps the scene and the click, and an address opens a scene", () => visit("607.html#repeats", async page => {
  assert.deepEqual(await place(page), [REPEATS, 3]);
  await press(page, "ArrowLeft");
  await page.reload();
  assert.deepEqual(await place(page), [REPEATS, 2]);
}));

test("a scene of several pages keeps its number and its clicks", () => visit(`awkward.html#${REPEATS}`, async page => {
  await press(page, "ArrowLeft");
  await page.reload();
  assert.match(await visible(page, "li").last().textContent(), /^Line 6 /);
}));

test("a speaker's own order turns like ours, and an address opens their slide", () => visit("seminar.html#my result", async page => {
  assert.deepEqual(await place(page), [6, 3]);
  assert.deepEqual(await press(page, "ArrowLeft", "ArrowLeft"), [6, 1]);
  assert.deepEqual(await press(page, "ArrowLeft"), [5, 0]);
  assert.deepEqual(await press(page, "ArrowLeft"), [4, 3]);
  assert.deepEqual(await press(page, "1", "0", "Enter", "ArrowRight"), [10, 0]);
  assert.match(await visible(page, "output").textContent(), /^More scenes follow/);
}));

test("a key and a button show the notes", () => visit(`607.html#${number("question")}`, async page => {
  assert.equal(await visible(page, "aside").count(), 0);
  await press(page, "n");
  assert.match(await visible(page, "aside").textContent(), /goes back to Gauss/);
  await visible(page, "button").click();
  assert.deepEqual([await visible(page, "aside").count(), await place(page)], [0, [number("question"), 3]]);
}));

test("the board, the picture and the finale replay the run", async () => {
  await visit("607.html#board", async page => {
    const triangles = () => visible(page, "path.root.shaded").count();
    const total = async () => (await visible(page, "svg").textContent()).match(/=(\d+)\n(so far|in all)/).slice(1);
    assert.deepEqual([await triangles(), await total()], [0, ["0", "so far"]]);
    // Just past half of the 8 seconds, the run has come to D = −28.
    await page.clock.runFor(4100);
    assert.deepEqual([await triangles(), await total()], [7, ["7", "so far"]]);
    await page.clock.runFor(4000);
    assert.deepEqual([await triangles(), await total()], [16, ["16", "in all"]]);
  });
  await visit("607.html#picture", async page => {
    await page.clock.runFor(5100);
    assert.equal(await visible(page, "circle").count(), 7);
    await page.clock.runFor(5000);
    assert.equal(await visible(page, "circle").count(), 13);
  });
  await visit("607.html#finale", async page => {
    await page.clock.runFor(5050);
    assert.match(await visible(page, "svg").textContent(), /\(heuristic\).*25\.0% counted/s);
    await page.clock.runFor(15_000);
    assert.match(await visible(page, "svg").textContent(), /670,135.*exactly/s);
  });
});

test("printing gives each scene's last state, one a page, even during a replay", () => visit(`607.html#${number("board")}.1`, async page => {
  await page.pdf({ path: "printed.pdf", preferCSSPageSize: true });
  const sheets = execFileSync("pdftotext", ["printed.pdf", "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
  assert.equal(sheets.length, SCENES.length);
  const sheet = name => sheets[number(name) - 1];
  assert.match(sheet("polynomial"), /191025/);
  assert.match(sheet("board"), /in all/);
  assert.doesNotMatch(sheet("board"), /so far/);
  assert.match(sheet("finale"), /670,135/);
}));

test("the browser's search finds a number in a scene that is not on screen", () => visit("607.html#:~:text=191025", async page => {
  await page.locator(`section[data-scene="${number("polynomial")}"]:not([hidden])`).waitFor();
  assert.deepEqual(await place(page), [number("polynomial"), 3]);
}));

test("Arabic and Hebrew run from the right, with −607 intact", () => visit("scripts.html#1", async page => {
  const lefts = await visible(page, "li").evaluateAll(lines => lines.slice(0, 2).map(line => {
    const left = (node, index) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect().left;
    };
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const first = walker.nextNode();
    while (!walker.currentNode.data.includes("−607") && walker.nextNode());
    const [number, at] = [walker.currentNode, walker.currentNode.data.indexOf("−607")];
    return [left(number, at), left(number, at + 1), left(number, at + 3), left(first, 1), left(first, 0)];
  }));
  for (const line of lefts) assert.deepEqual(line, line.toSorted((a, b) => a - b));
}));

/** Runs in the page. The browser measures, so this is a second opinion on the program's own layout. */
function faultsOfLayout(section) {
  const faults = [];
  const box = element => element.getBoundingClientRect();
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const page = box(section);
  const blocks = [...section.querySelectorAll(":scope > :is(header, h2, table, svg, ul, footer)")];
  for (const [index, block] of blocks.entries()) {
    const { left, right, top, bottom } = box(block);
    if (left < page.left || right > page.right || bottom > page.bottom) faults.push(`${block.tagName} overflows`);
    if (index > 0 && top < box(blocks[index - 1]).bottom - 1) faults.push(`${block.tagName} overlaps what is above it`);
  }

  // The box of a root sign is far from its ink, and that of any letter is a little taller.
  const pieces = [...section.querySelectorAll("tspan")].filter(piece => piece.textContent.trim() && piece.textContent !== "√");
  const inks = pieces.map(piece => {
    const { left, right, top, bottom, height } = box(piece);
    return { text: piece.closest("text"), left, right, top: top + 0.1 * height, bottom: bottom - 0.05 * height };
  });
  for (const [index, ink] of inks.entries()) {
    if (ink.left < page.left || ink.right > page.right) faults.push(`'${ink.text.textContent}' overflows`);
    const other = inks.slice(0, index).find(other => other.text !== ink.text && meet(ink, other));
    if (other) faults.push(`'${ink.text.textContent}' overlaps '${other.text.textContent}'`);
  }
  const bareInks = inks.filter(ink => !ink.text.closest(".bubble"));
  for (const mark of section.querySelectorAll("svg :is(path, circle):not(.shaded)")) {
    const matrix = mark.getScreenCTM();
    for (let length = 0; length <= mark.getTotalLength(); length += 2) {
      const { x, y } = mark.getPointAtLength(length).matrixTransform(matrix);
      const ink = bareInks.find(ink => meet(ink, { left: x, right: x, top: y, bottom: y }));
      if (ink) faults.push(`a mark crosses '${ink.text.textContent}'`);
    }
  }
  return [...new Set(faults)];
}

for (const name of ["5", "13", "83", "607", "3299", "10000019", "awkward", "scripts", "seminar", "own-slides"]) {
  test(`nothing overlaps or overflows in ${name}.html`, () => visit(`${name}.html`, async page => {
    await page.emulateMedia({ media: "print" });
    for (const section of await page.locator("section").all()) {
      assert.deepEqual(await section.evaluate(faultsOfLayout), [], await section.getAttribute("data-name"));
    }
  }));
}
