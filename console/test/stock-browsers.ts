// Playwright needs its own build of Firefox, so tests that also run in an ordinary one drive both with Puppeteer.

import puppeteer, { type Browser } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";

const BROWSERS = {
  Chromium: {
    programs: ["chromium"],
    // As root, it does not start with its sandbox.
    options: { browser: "chrome", args: process.getuid?.() === 0 ? ["--no-sandbox"] : [] },
  },
  Firefox: {
    programs: ["firefox-esr", "firefox"],
    // With no DNS, its own services reach nothing.
    options: { browser: "firefox", extraPrefsFirefox: { "network.dns.disabled": true } },
  },
};

/** Tests that share one browser, which takes any certificate. `open(url)` gives a tab. A test fails if its tabs threw. */
export function inStockBrowser(name, body) {
  const { programs, options } = BROWSERS[name];
  const executablePath = programs.map(findProgram).find(Boolean);
  describeWith(executablePath, `${programs[0]} on PATH`)(`in ${name}`, () => {
    let browser: Browser;
    const [contexts, faults] = [[], []];
    beforeAll(async () => {
      const defaultViewport = { width: 1280, height: 720 };
      browser = await puppeteer.launch({
        ...options,
        executablePath,
        defaultViewport,
        acceptInsecureCerts: true,
        timeout: 100_000,
      });
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      await Promise.all(contexts.splice(0).map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });

    body(async (url) => {
      contexts.push(await browser.createBrowserContext());
      const page = await contexts.at(-1).newPage();
      page.setDefaultTimeout(60_000);
      // Firefox reports all breaches of a Content-Security-Policy here. A frame that it refuses is no fault of the page.
      page.on("pageerror", ({ message }) => message.includes("frame-ancestors") || faults.push(message));
      await page.goto(url);
      return page;
    });
  });
}

export const click = (within, selector) => within.locator(selector).click();
export const press = (within, name) => click(within, `::-p-xpath(//button[normalize-space() = "${name}"])`);
export const see = (within, text) =>
  within.waitForFunction((wanted) => document.body?.textContent.includes(wanted), {}, text);
