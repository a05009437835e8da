// Keys, clicks, addresses and the list of scenes.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Key } from "selenium-webdriver";

import {
  ON_SCREEN, SCENES, browser, clickAt, count, expect, find, inPage, letPass, number, place, press, remark, seen, text, urlOf,
  visit,
} from "./visitor.js";

const REPEATS = number("repeats");
const SUMMARY = number("summary");

async function assertKeysLead(keys, expected) {
  await press(...keys);
  await expect(place, expected);
}

const isListOpen = () => inPage(() => document.querySelector("dialog").open);
const focusedText = () => inPage(() => document.activeElement.textContent);

test("keys turn it", () => visit("607.html", async () => {
  await expect(place, [1, 3]);
  await assertKeysLead([Key.RIGHT], [2, 1]);
  await assertKeysLead([Key.RIGHT, Key.SPACE], [2, 3]);
  await assertKeysLead([Key.PAGE_DOWN], [3, 1]);
  await assertKeysLead([Key.PAGE_UP], [2, 3]);
  await assertKeysLead([Key.END, Key.RIGHT], [SCENES.length, 3]);
  await assertKeysLead([Key.HOME, Key.LEFT], [1, 3]);
  await assertKeysLead([String(REPEATS), Key.RETURN], [REPEATS, 1]);
  await press("99", Key.RETURN);
  await expect(remark, `The scenes go from 1 to ${SCENES.length}.`);
  await expect(place, [REPEATS, 1]);
}));

test("Backspace mends a number, and goes back only when there is none", () => visit("607.html#5.2", async () => {
  await assertKeysLead(["16", Key.BACK_SPACE, "5", Key.RETURN], [15, 1]);
  await assertKeysLead(["7", Key.BACK_SPACE, Key.RIGHT], [15, 2]);
  await assertKeysLead([Key.BACK_SPACE], [15, 1]);
}));

test("a click or another key forgets a stray digit", () => visit("607.html#5.1", async () => {
  await press("1");
  await expect(remark, "scene 1, then Enter");
  await clickAt(900, 400);
  await assertKeysLead(["2", Key.RETURN], [2, 1]);
  await press("1");
  await find("#notes").click();
  await assertKeysLead(["3", Key.RETURN], [3, 1]);
  await assertKeysLead(["1", Key.ESCAPE, "4", Key.RETURN], [4, 1]);
}));

test("a number and Enter go to a scene, whichever button has the keys", () => visit("607.html#5", async () => {
  await inPage(() => document.querySelector("#notes").focus());
  await assertKeysLead(["9", Key.RETURN], [9, 1]);
  assert.equal(await count("aside"), 0);
  await inPage(() => document.querySelector("#notes").focus());
  await press(Key.RETURN);
  await expect(() => count("aside"), 1);
}));

test("the clicker stops at the last slide, where a link leads on", () => visit("607.html#summary", async () => {
  await press(Key.PAGE_DOWN, Key.PAGE_DOWN);
  await expect(remark, /^More scenes follow, for questions\./);
  await expect(place, [SUMMARY, 3]);
  await find("output a").click();
  await expect(place, [SUMMARY + 1, 1]);

  await assertKeysLead([Key.LEFT, Key.RIGHT], [SUMMARY, 3]);
  await inPage(() => document.querySelector("output a").focus());
  await assertKeysLead([Key.RETURN], [SUMMARY + 1, 1]);
}));

test("clicks turn it, and build up the figure", () => visit(`607.html#${REPEATS}.1`, async () => {
  assert.equal(await count(".bubble"), 0);
  await clickAt(900, 400);
  await expect(place, [REPEATS, 2]);
  assert.equal(await count(".bubble"), 13);
  await browser.actions().doubleClick().perform();
  await expect(place, [REPEATS + 1, 1]);
  await clickAt(50, 400);
  await expect(place, [REPEATS, 3]);
}));

test("a reload keeps the scene, the click and the notes", () => visit("607.html#repeats", async () => {
  await expect(place, [REPEATS, 3]);
  await assertKeysLead(["n", Key.LEFT], [REPEATS, 2]);
  await browser.navigate().refresh();
  await expect(place, [REPEATS, 2]);
  assert.equal(await count("aside"), 1);
}));

test("a scene of several pages keeps its number and its clicks", () => visit(`awkward.html#${REPEATS}`, async () => {
  const lastLine = async () => (await seen(`${ON_SCREEN} li`)).at(-1);
  await press(Key.LEFT);
  await expect(lastLine, /^Line 6 /);
  await browser.navigate().refresh();
  await expect(lastLine, /^Line 6 /);
}));

test("a speaker's own order turns like ours, and an address opens their slide", () => visit("seminar.html#my result", async () => {
  await expect(place, [6, 3]);
  await assertKeysLead([Key.LEFT, Key.LEFT], [6, 1]);
  await assertKeysLead([Key.LEFT], [5, 0]);
  await assertKeysLead([Key.LEFT], [4, 3]);
  await assertKeysLead(["10", Key.RETURN, Key.RIGHT], [10, 0]);
  await expect(remark, /^More scenes follow/);
}));

test("a key and a button show the notes", () => visit("607.html#question", async () => {
  assert.equal(await count("aside"), 0);
  await press("n");
  await expect(() => text("aside"), /goes back to Gauss/);
  await find("#notes").click();
  await expect(() => count("aside"), 0);
  await expect(place, [number("question"), 3]);
}));

test("a visitor gets the same hint wherever they arrive, until they turn a page", async () => {
  for (const hash of ["", "#18.3", "#plan"]) {
    await visit(`607.html${hash}`, async () => {
      await expect(remark, "Click or press → to go on. Press ? or the page number for the scenes.");
      await press(Key.RIGHT);
      await expect(remark, "");
    });
  }
});

test("an address that names no scene says so", async () => {
  await visit("607.html#trinagle", async () => {
    await expect(remark, /^There is no scene “trinagle”\./);
    await assertKeysLead(["9", Key.RETURN], [9, 1]);
    for (const name of ["99", "0", "3d", "plan.b", "<b>größe</b>", "100%"]) {
      await inPage(name => { location.hash = name; }, name);
      await expect(remark, `There is no scene “${name}”. The page number lists them.`);
      await expect(place, [9, 1]);
    }
  });
});

test("the page number lists the scenes by part, and a click goes to one", () => visit("607.html#2.1", async () => {
  await find(`${ON_SCREEN} .number`).click();
  await expect(() => seen("nav h3"), ["Why", "The surprise", "Triangles", "Counting", "To take home", "For questions"]);
  const titles = await inPage(() => [...document.querySelectorAll("section h1")].map(title => title.textContent));
  assert.deepEqual([titles.length, await seen("nav a")], [SCENES.length, titles]);
  assert.deepEqual(await seen("nav [aria-current]"), [titles[1]]);
  assert.ok((await seen("dialog kbd")).includes("Enter"));

  await find("nav h3").click();
  await expect(place, [2, 1]);
  await find("nav div:last-child li:last-child a").click();
  await expect(place, [SCENES.length, 3]);
  assert.equal(await isListOpen(), false);
}));

test("the list works by keyboard, and leaves the clicker working", () => visit("607.html#7.1", async () => {
  await press("?", Key.DOWN, Key.DOWN, Key.DOWN, Key.UP);
  await expect(focusedText, "The plan: count short sides");
  await expect(place, [7, 1]);
  await assertKeysLead([Key.RETURN], [9, 3]);
  await assertKeysLead(["?", "12", Key.RETURN], [12, 1]);
  for (const key of [Key.ESCAPE, "?", Key.PAGE_DOWN]) {
    await press("?");
    await expect(isListOpen, true);
    await press(key);
    await expect(isListOpen, false);
  }
  await find(`${ON_SCREEN} .number`).click();
  await press(Key.ESCAPE);
  await expect(isListOpen, false);
  await assertKeysLead([Key.SPACE], [12, 2]);
  await press("?");
  await clickAt(3, 3);
  await expect(isListOpen, false);
  await assertKeysLead([Key.SPACE], [12, 3]);
}));

test("Back undoes a jump, and not a turn", () => visit("607.html#2.1", async () => {
  await assertKeysLead([Key.RIGHT], [2, 2]);
  await assertKeysLead(["15", Key.RETURN, Key.RIGHT], [15, 2]);
  await assertKeysLead(["?", Key.DOWN, Key.RETURN], [16, 3]);
  await assertKeysLead([Key.END], [SCENES.length, 3]);
  for (const earlier of [[16, 3], [15, 2], [2, 2]]) {
    await browser.navigate().back();
    await expect(place, earlier);
  }
  await browser.navigate().forward();
  await expect(place, [15, 2]);
}));

test("a key that is held down loses neither turns nor the address", () => visit("607.html#2.1", async () => {
  await inPage(() => {
    for (let presses = 0; presses < 75; presses++) {
      for (const key of ["ArrowRight", "ArrowLeft"]) dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
  });
  await assertKeysLead([Key.RIGHT], [2, 2]);
  await expect(() => browser.getCurrentUrl(), urlOf("607.html#2.2"));
}));

test("the board, the picture and the finale replay the run", async () => {
  await visit("607.html#board", async () => {
    const state = async () => [await count("path.root.shaded"), ...(await text("svg")).match(/=(\d+)\n(so far|in all)/).slice(1)];
    await expect(state, [0, "0", "so far"]);
    // Just past half of the 8 seconds, the run has come to D = −28.
    await letPass(4100);
    await expect(state, [7, "7", "so far"]);
    await letPass(4000);
    await expect(state, [16, "16", "in all"]);
  });
  await visit("607.html#picture", async () => {
    await letPass(5100);
    await expect(() => count("circle"), 7);
    await letPass(5000);
    await expect(() => count("circle"), 13);
  });
  await visit("607.html#finale", async () => {
    await letPass(5050);
    await expect(() => text("svg"), /\(heuristic\).*25\.0% counted/s);
    await letPass(15_000);
    await expect(() => text("svg"), /670,135.*exactly/s);
  });
});

test("a click finishes a count before it leaves it", async () => {
  await visit("607.html#finale", async () => {
    await letPass(5050);
    await expect(() => text("svg"), /25\.0% counted/);
    await press(Key.RIGHT);
    await expect(() => text("svg"), /670,135.*exactly/s);
    await assertKeysLead([Key.RIGHT], [SUMMARY, 1]);
  });
  await visit(`607.html#${number("board")}.1`, async () => {
    await assertKeysLead([Key.RIGHT, Key.RIGHT], [number("board"), 3]);
    assert.match(await text("svg"), /so far/);
    await clickAt(900, 400);
    await expect(() => text("svg"), /=16\nin all/);
  });
});

test("a click counts although the figure under it changes", () => visit("607.html#finale", async () => {
  await letPass(5050);
  await expect(() => text("svg"), /25\.0% counted/);
  await browser.actions().move({ x: 640, y: 300, duration: 0 }).press().perform();
  await letPass(5000);
  await expect(() => text("svg"), /50\.0% counted/);
  await browser.actions().release().perform();
  await expect(() => text("svg"), /670,135.*exactly/s);
}));
