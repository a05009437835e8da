// What the page for p = 607 must give on paper.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

import { SCENES, browser, number } from "./visitor.js";

export async function assertPrintsEachScene() {
  writeFileSync("printed.pdf", await browser.printPage({ orientation: "landscape" }), "base64");
  const sheets = execFileSync("pdftotext", ["printed.pdf", "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
  assert.equal(sheets.length, SCENES.length);
  const sheet = name => sheets[number(name) - 1];
  assert.equal(sheet("polynomial").match(/191025/g).length, 1);
  assert.match(sheet("board"), /in all/);
  assert.doesNotMatch(sheet("board"), /so far|notes|go on/);
  assert.match(sheet("finale"), /670,135/);
}
