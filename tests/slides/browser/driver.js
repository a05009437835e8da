// Starts the browser that BROWSER names, through its WebDriver server.

import { execFileSync } from "node:child_process";

import { Builder } from "selenium-webdriver";
import chrome from "selenium-webdriver/chrome.js";
import firefox from "selenium-webdriver/firefox.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

export const BROWSER = process.env.BROWSER;

function onPath(program) {
  return execFileSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).trim();
}

function startChromium() {
  const options = new chrome.Options().setChromeBinaryPath(onPath("chromium"));
  options.addArguments("--headless", "--disable-dev-shm-usage", "--disable-component-update");
  if (process.getuid?.() === 0) options.addArguments("--no-sandbox");
  return chrome.Driver.createSession(options, new chrome.ServiceBuilder(onPath("chromedriver")).build());
}

function startFirefox() {
  const options = new firefox.Options().setBinary(onPath("firefox-esr")).addArguments("--headless");
  return firefox.Driver.createSession(options, new firefox.ServiceBuilder(onPath("geckodriver")).build());
}

/** Selenium has no class for WebKitGTK, whose server starts its own MiniBrowser on an X display. */
async function startWebKit() {
  const port = await findFreePort();
  const service = new DriverService(onPath("WebKitWebDriver"), { port, loopback: true, args: [`--port=${port}`] });
  const builder = new Builder().usingServer(await service.start());
  return builder.withCapabilities({ browserName: "MiniBrowser" }).build();
}

export async function startBrowser() {
  return { chromium: startChromium, firefox: startFirefox, webkit: startWebKit }[BROWSER]();
}
