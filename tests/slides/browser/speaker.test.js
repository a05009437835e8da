// The speaker's window, opened from a plain file.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Key } from "selenium-webdriver";

import {
  ON_SCREEN, assertNoFaults, browser, count, expect, find, inPage, letPass, number, place, press, remark, seen, text, visit,
} from "./visitor.js";

const switchTo = window => browser.switchTo().window(window);
const windowCount = async () => (await browser.getAllWindowHandles()).length;
const nextSlide = async () => [...await seen("#next .number"), (await seen("#next li")).length];
const clock = () => seen("#clock");

/** Opens the speaker's window from the page at `address`. `use` starts there, and is given both windows. */
function withBothWindows(address, use, open = () => press("s")) {
  return visit(address, async () => {
    const talk = await browser.getWindowHandle();
    await open();
    await expect(windowCount, 2);
    const speaker = (await browser.getAllWindowHandles()).find(window => window !== talk);
    await switchTo(speaker);
    try {
      await expect(clock, ["0:00"]);
      await use({ talk, speaker });
      await switchTo(speaker);
      await assertNoFaults();
    } finally {
      await switchTo(speaker);
      await browser.close();
      await switchTo(talk);
    }
  });
}

test("it has the notes and the next slide, and the talk's window has neither", () => withBothWindows("607.html#3.2", async ({ talk }) => {
  await expect(place, [3, 2]);
  assert.match(await text("aside"), /goes back to Gauss/);
  await expect(nextSlide, ["3 / 20", 3]);
  await press(Key.RIGHT);
  await expect(nextSlide, ["4 / 20", 1]);
  assert.equal((await seen("#next svg")).length, 1);
  await switchTo(talk);
  assert.deepEqual([await count("aside"), await seen("#speaker")], [0, []]);
}, () => press("n", "s")));

test("either window turns both, also after either is reloaded", () => withBothWindows("607.html#2.1", async ({ talk, speaker }) => {
  async function assertBothFollow(from, keys, expected) {
    await switchTo(from);
    await press(...keys);
    for (const window of [talk, speaker]) {
      await switchTo(window);
      await expect(place, expected);
    }
  }
  await assertBothFollow(speaker, [Key.RIGHT], [2, 2]);
  await assertBothFollow(talk, ["9", Key.RETURN], [9, 1]);
  await switchTo(talk);
  await browser.navigate().refresh();
  await assertBothFollow(talk, [Key.RIGHT], [9, 2]);
  await assertBothFollow(speaker, [Key.RIGHT], [9, 3]);
  await browser.navigate().refresh();
  await assertBothFollow(talk, [Key.RIGHT], [10, 1]);
  await assertBothFollow(speaker, [Key.RIGHT], [10, 2]);

  await switchTo(talk);
  await press("s", Key.RIGHT);
  await expect(place, [10, 3]);
  assert.equal(await windowCount(), 2);
}));

test("its clock runs on through a reload, until it is reset", () => withBothWindows("607.html", async () => {
  await letPass(65_000);
  await expect(clock, ["1:05"]);
  await browser.navigate().refresh();
  await expect(clock, ["1:05"]);
  await press("r");
  await expect(clock, ["0:00"]);
  await letPass(3_600_000);
  await expect(clock, ["60:00"]);
  await find("[name=reset]").click();
  await expect(clock, ["0:00"]);
  await expect(place, [1, 3]);
}, async () => {
  await press("?");
  await find("[name=speaker]").click();
}));

test("a click there finishes the count on the projector, and only it is told of the stop", () => withBothWindows("607.html#18.3", async ({ talk, speaker }) => {
  await press(Key.RIGHT);
  await expect(async () => (await seen("#next svg")).join(), /670,135/);
  await switchTo(talk);
  await expect(place, [number("finale"), 1]);
  assert.doesNotMatch(await text("svg"), /670,135/);
  await switchTo(speaker);
  await press(Key.RIGHT);
  await switchTo(talk);
  await expect(() => text("svg"), /670,135/);

  await switchTo(speaker);
  await press(Key.RIGHT, Key.RIGHT, Key.RIGHT, Key.RIGHT);
  await expect(() => seen("#next"), ["More scenes follow, for questions."]);
  await switchTo(talk);
  await expect(place, [number("summary"), 3]);
  assert.equal(await remark(), "");
}));

test("long notes scroll to their end", () => withBothWindows("long-notes.html", async () => {
  const isEndSeen = () => inPage(selector => {
    return document.querySelector(`${selector} aside p:last-child`).getBoundingClientRect().bottom <= innerHeight + 1;
  }, ON_SCREEN);
  assert.equal(await isEndSeen(), false);
  await press("j".repeat(40));
  await expect(isEndSeen, true);
  await press("kk");
  await expect(isEndSeen, false);
}));

test("it says when the talk's window has gone", () => visit("607.html#5", async () => {
  assert.deepEqual(await seen("#alone"), []);
  await browser.get((await browser.getCurrentUrl()).replace("#", "?notes#"));
  await expect(() => seen("#alone"), ["The talk's window is closed."]);
  await press(Key.RIGHT);
  await expect(place, [6, 1]);
}));

test("a blocked window is explained", () => visit("607.html", async () => {
  await inPage(() => { window.open = () => null; });
  await press("s");
  await expect(remark, /blocked the speaker's window/);
}));
