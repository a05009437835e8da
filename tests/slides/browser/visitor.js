// What the tests do with an exported page. ../browser.sh exports the pages into the working folder.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after } from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";

import { By } from "selenium-webdriver";

import { startBrowser } from "./driver.js";

export const browser = await startBrowser();
after(() => browser.quit());

export const SCENES = readFileSync(new URL("../../data/scenes.txt", import.meta.url), "utf8").trim().split("\n");
export const number = name => SCENES.indexOf(name) + 1;

export const ON_SCREEN = "body > section:not([hidden])";
/** After this many milliseconds, a test that waits has failed. */
const PATIENCE = 30_000;

/** Runs in the page before its own script. It stops the clock, and notes every error. */
function watch() {
  Date.now = () => 1e12 + Number(sessionStorage.elapsed ?? 0);
  addEventListener("error", event => {
    sessionStorage.faults = `${sessionStorage.faults ?? ""}${event.message}\n`;
  });
}

/** The URL of a watched copy of the page at `address`. */
export function urlOf(address) {
  const [name, hash = ""] = address.split(/(?=#)/);
  const page = readFileSync(name, "utf8").replace("<title>", `<script>(${watch})()</script><title>`);
  writeFileSync(`watched-${name}`, page);
  return pathToFileURL(`watched-${name}`) + hash;
}

/** Runs `use` on the page at `address`, which may raise no error and ask for no other file. */
export async function visit(address, use) {
  await browser.manage().window().setRect({ width: 1280, height: 800 });
  await browser.get("about:blank");
  await browser.get(urlOf(address));
  await inspect(use);
}

/** As `visit`, on a screen of this size. It is a frame, as most browsers have no window so small. */
export async function visitOnScreen(width, height, address, use) {
  const frame = `<iframe src="${urlOf(address)}" width="${width}" height="${height}" style="border: 0"></iframe>`;
  writeFileSync("screen.html", `<!doctype html><body style="margin: 0">${frame}`);
  await browser.manage().window().setRect({ width: 1400, height: 1000 });
  await browser.get("about:blank");
  await browser.get(String(pathToFileURL("screen.html")));
  await browser.switchTo().frame(0);
  await inspect(use);
}

async function inspect(use) {
  await inPage(() => Promise.all([...document.fonts].map(font => font.load())).then(() => null));
  try {
    await use();
    await assertNoFaults();
  } finally {
    await inPage(() => sessionStorage.clear());
  }
}

export async function assertNoFaults() {
  assert.equal(await inPage(() => sessionStorage.faults ?? ""), "");
  const fetched = await inPage(() => performance.getEntriesByType("resource").map(entry => entry.name));
  assert.deepEqual(fetched.filter(url => !url.startsWith("data:")), []);
}

export function inPage(script, ...values) {
  return browser.executeScript(script, ...values);
}

/** Waits until `read` gives what is `expected`, which may be a pattern. */
export async function expect(read, expected) {
  const isPattern = expected instanceof RegExp;
  const deadline = Date.now() + PATIENCE;
  let actual = await read();
  while (!(isPattern ? expected.test(actual) : isDeepStrictEqual(actual, expected)) && Date.now() < deadline) {
    await setTimeout(50);
    actual = await read();
  }
  if (isPattern) assert.match(actual, expected);
  else assert.deepEqual(actual, expected);
}

/** The text of each element that matches `selector` and can be seen. */
export function seen(selector) {
  return inPage(selector => {
    const isSeen = element => element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible";
    return [...document.querySelectorAll(selector)].filter(isSeen).map(element => element.textContent);
  }, selector);
}

export const count = async selector => (await seen(`${ON_SCREEN} ${selector}`)).length;
export const text = async selector => (await seen(`${ON_SCREEN} ${selector}`)).join();
export const remark = () => text("output");
export const find = selector => browser.findElement(By.css(selector));

/** The number of the scene on screen, and how many of its lines are seen. */
export async function place() {
  const scene = await inPage(selector => document.querySelector(selector).dataset.scene, ON_SCREEN);
  return [Number(scene), await count("li")];
}

export async function press(...keys) {
  await browser.actions().sendKeys(...keys).perform();
}

export async function clickAt(x, y) {
  await browser.actions().move({ x, y, duration: 0 }).click().perform();
}

/** Moves the page's clock on. */
export function letPass(milliseconds) {
  return inPage(more => {
    sessionStorage.elapsed = Number(sessionStorage.elapsed ?? 0) + more;
  }, milliseconds);
}
