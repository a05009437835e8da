// Touch and search, in Chromium alone. Its DevTools protocol stands in for a phone.

import assert from "node:assert/strict";
import { test } from "node:test";

import { assertPrintsEachScene } from "./printing.js";
import {
  ON_SCREEN, SCENES, browser, count, expect, inPage, letPass, number, place, remark, text, visit,
} from "./visitor.js";

const send = (command, parameters = {}) => browser.sendAndGetDevToolsCommand(command, parameters);
const zoom = () => inPage(() => visualViewport.scale);

async function visitOnPhone(width, height, address, use) {
  await send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: true });
  await send("Emulation.setTouchEmulationEnabled", { enabled: true });
  try {
    await visit(address, use);
  } finally {
    await send("Emulation.setTouchEmulationEnabled", { enabled: false });
    await send("Emulation.clearDeviceMetricsOverride");
  }
}

/** Puts fingers down, moves them and lifts them. Each step gives the place of each finger. */
async function touch(...steps) {
  for (const [index, fingers] of steps.entries()) {
    const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
    await send("Input.dispatchTouchEvent", { type: index === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

const tap = (x, y) => touch([[x, y]]);
const swipe = (...xs) => touch(...xs.map(x => [[x, 300]]));
const pinch = (...gaps) => touch(...gaps.map(gap => [[195 - gap, 300], [195 + gap, 300]]));

async function tapOn(selector) {
  const middle = await inPage(selector => {
    const element = document.querySelector(selector);
    element.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, selector);
  await tap(...middle);
}

test("taps and swipes turn it on a phone", () => visitOnPhone(390, 664, "607.html#2.1", async () => {
  await tap(300, 300);
  await expect(place, [2, 2]);
  await swipe(320, 250, 150);
  await expect(place, [2, 3]);
  await swipe(150, 250, 320);
  await expect(place, [2, 2]);
}));

test("the last scene is two taps away", () => visitOnPhone(390, 664, "607.html", async () => {
  await tapOn(`${ON_SCREEN} .number`);
  await expect(() => inPage(() => document.querySelector("dialog").open), true);
  await tapOn("nav div:last-child li:last-child a");
  await expect(place, [SCENES.length, 3]);
}));

test("after a pinch, a finger drags the page about and turns nothing", () => visitOnPhone(390, 664, "607.html#9.2", async () => {
  const left = () => inPage(() => visualViewport.offsetLeft);
  await inPage(() => addEventListener("click", () => { sessionStorage.isTapped = "yes"; }));
  await pinch(30, 50, 70, 90, 110);
  await expect(async () => await zoom() > 1.5, true);
  const before = await left();
  // The screen is now only about 200 of the page's pixels wide.
  await swipe(180, 160, 130, 100, 80, 80, 80);
  await expect(async () => await left() > before + 10, true);
  // A tap that stops the page from gliding is no click, so this taps until one is. Quicker taps would zoom.
  await expect(async () => {
    await tap(100, 100);
    await browser.sleep(1000);
    return inPage(() => sessionStorage.isTapped);
  }, "yes");
  assert.deepEqual(await place(), [9, 2]);

  await pinch(150, 110, 70, 40, 20, 10);
  await expect(zoom, 1);
  assert.deepEqual(await place(), [9, 2]);
  await swipe(320, 250, 150);
  await expect(place, [9, 3]);
}));

for (const [width, height] of [[390, 664], [664, 390], [750, 342]]) {
  test(`at ${width}×${height} a finger has large buttons, and is told of no key`, () => visitOnPhone(width, height, "607.html#18.3", async () => {
    const tooSmall = selector => inPage(selector => {
      const targets = [...document.querySelectorAll(selector)].filter(target => target.checkVisibility());
      if (targets.length === 0) return ["there is none"];
      return targets.filter(target => {
        const { width, height } = target.getBoundingClientRect();
        return Math.min(width, height) < 43.9 || parseFloat(getComputedStyle(target).fontSize) < 13;
      }).map(target => target.textContent);
    }, selector);
    const words = selector => inPage(selector => document.querySelector(selector).innerText, selector);

    assert.match(await remark(), /^Tap or swipe/);
    assert.deepEqual(await tooSmall(`${ON_SCREEN} footer button`), []);
    assert.ok(await inPage(selector => document.querySelector(selector).getBoundingClientRect().bottom <= innerHeight, ON_SCREEN));
    assert.equal(await words("#notes"), "notes");
    await tapOn("#notes");
    await expect(() => count("aside"), 1);
    await tapOn(`${ON_SCREEN} .number`);
    await expect(() => words("dialog"), /To go on, tap/);
    assert.doesNotMatch(await words("dialog"), /Enter|Home|click/);
    assert.deepEqual(await tooSmall("dialog :is(a, button)"), []);
  }));
}

test("a phone replays the run in its own figure, and a swipe across that counts", () => visitOnPhone(390, 664, "607.html#finale", async () => {
  await letPass(5050);
  await expect(() => text(".upright svg"), /25\.0% counted/);
  assert.equal(await count("svg"), 1);
  await send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 320, y: 300 }] });
  await letPass(5000);
  await expect(() => text("svg"), /50\.0% counted/);
  await send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: 150, y: 300 }] });
  await send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(() => text("svg"), /670,135.*exactly/s);
}));

test("a phone prints the wide slides", () => visitOnPhone(390, 664, "607.html#board", assertPrintsEachScene));

test("the browser's search finds a number in a scene that is not on screen", () => visit("607.html#:~:text=191025", async () => {
  await expect(place, [number("polynomial"), 3]);
}));
