import { type Browser, chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";

const executablePath = findProgram("chromium");

/**
 * For each window Chromium would load the address bar's popups, which costs as much as the tab itself. This list takes
 * the place of Playwright's own, so it also has the features that call the network or upset automation.
 */
const UNWANTED_FEATURES = [
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  ...[
    "AimEnabled",
    "LensOverlay",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PreconnectToSearch",
  ],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "PaintHolding", "ThirdPartyStoragePartitioning"],
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect", "DestroyProfileOnBrowserClose"],
];

/**
 * Tests that share one Chromium. `open(client, path)` gives a tab signed in as that client. A test fails if its tabs
 * threw, broke the Content-Security-Policy or asked any origin but theirs and the `other` one for anything. The type
 * checker takes seconds to start, so only a tab with `hasChecker` gets one that answers.
 */
export function inBrowser(name, body) {
  describeWith(executablePath, "chromium on PATH")(name, () => {
    let browser: Browser;
    let faults = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: [`--disable-features=${UNWANTED_FEATURES}`] });
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      const found = faults;
      faults = [];
      expect(found).toEqual([]);
    });

    body(async ({ url, key }, path = "/console", { hasChecker = false, other = url, timezoneId } = {}) => {
      const context = await browser.newContext({
        baseURL: url,
        reducedMotion: "reduce",
        timezoneId,
        permissions: ["clipboard-read", "clipboard-write"],
      });
      context.setDefaultTimeout(20_000);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "request",
        (request) => [url, other].includes(new URL(request.url()).origin) || faults.push(request.url()),
      );
      await page.exposeFunction("reportFault", (fault) => faults.push(fault));
      await page.addInitScript(() =>
        addEventListener("securitypolicyviolation", (event) =>
          reportFault(`${event.violatedDirective} ${event.blockedURI}`),
        ),
      );
      if (!hasChecker) {
        await page.addInitScript(() => {
          window.Worker = class extends EventTarget {
            postMessage() {}
          };
        });
      }
      await page.goto(key ? `${path}#key=${key}` : path);
      return page;
    });
  });
}

export const press = (within, name) => within.getByRole("button", { name, exact: true }).first().click();
export const follow = (within, name) => within.getByRole("link", { name }).first().click();
export const see = (within, text) => within.getByText(text).first().waitFor();

/** Opens a dialog by its button, fills it in by label, and sends it. */
export async function answer(page, button, fields = {}) {
  await press(page, button);
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) {
    const control = dialog.getByLabel(label, { exact: true });
    await (typeof value === "string" ? control.fill(value) : control.selectOption(value));
  }
  await dialog.locator("[type=submit]").click();
}

/** Replaces an editor's text. */
export async function write(page, editor, text) {
  await page.getByRole("textbox", { name: editor, exact: true }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

const loaded = (page) =>
  page.waitForFunction(() => document.querySelector("h1") && !document.querySelector(".loading"));

/** Loads a view by its URL. */
export async function visit(page, path) {
  await page.goto(path);
  await loaded(page);
}

/** Goes to a view as the browser's history does, which is much quicker than loading it. */
export async function jumpTo(page, path) {
  await page.evaluate((url) => {
    history.pushState(null, "", url);
    dispatchEvent(new PopStateEvent("popstate"));
  }, path);
  await loaded(page);
}

/** Goes to a view by the menu. */
export async function turnTo(page, name) {
  await follow(page.getByRole("navigation", { name: "Main" }), name);
  await page.getByRole("heading", { level: 1, name }).waitFor();
  await loaded(page);
}
