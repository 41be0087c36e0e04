import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { cleanEnv, launch } from "../../test/processes.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { sharedService, until } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();

function start(file, env = {}) {
  const settings = { SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key, SHOP_PORT: "0", ...env };
  return launch(process.execPath, [packagePath("examples", "shop", file)], { env: { ...cleanEnv(), ...settings } });
}

async function takeTour(env) {
  const tour = start("tour.js", env);
  return { code: await tour.exited, output: tour.output };
}

const tour = await takeTour();

describe("the tour", () => {
  test.each([
    ["the discount is denied before its grant is approved", /capability_denied: .*"read:orders".* grant is pending/],
    ["it then prices each order", /A-1 costs 3600 cents\s+A-2 costs 4000 cents\s+A-3 costs 13500 cents/],
    ["both calls are audited", /call.denied: orders.get .*\s+call.allowed: orders.get .*\s+.* chain is whole/],
    ["one checkout script rewards, and the other refuses", /A-1 is accepted: Voucher V-1 .*\s+A-3 is refused: .* pot/],
    ["the voucher's setter and method ran in the shop", /the shop has V-1: 500 cents for Ada, "Thanks for A-1"\n\n/],
    ["the panel is rendered", />Ada<\/span>, you save <b data-bind="saved">400<\/b>/],
    ["compare catches the price change", /2 the same, 1 different\s+A-3: value.cents goes from 13500 to 14250/],
  ])("%s", (_, pattern) => {
    expect(tour.output).toMatch(pattern);
  });

  test("it ends well, with the faulty version unreleased", async () => {
    expect(tour.code).toBe(0);
    expect(await admin.get("/scripts/discount")).toMatchObject({ version: 1, latest_version: 2 });
  });

  test("it can be taken again", async () => {
    const withoutIds = (text) => text.replace(/[0-9a-f-]{36}/g, "");
    expect(withoutIds((await takeTour()).output)).toBe(withoutIds(tour.output));
  });

  test("it leaves alone a script of the user's that has one of its names", async () => {
    const other = await service.newTenant();
    await other.deploy("discount", "7");
    expect(await takeTour({ SCRIPTYARD_KEY: other.key })).toMatchObject({
      code: 1,
      output: expect.stringContaining("one of your scripts"),
    });
    expect(await other.run({ script: "discount" })).toBe(7);
  });
});

describeWith(findProgram("chromium"), "Chromium")("the order page", () => {
  let [shop, url] = [];
  beforeAll(async () => {
    shop = start("server.js");
    url = await until(() => /(http:\S+)\/orders/.exec(shop.output)?.[1]);
  });
  afterAll(() => shop.stop());

  test("shows the script's price, and the panel only to a customer who saves", async () => {
    const browser = await chromium.launch({ executablePath: findProgram("chromium") });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${url}/orders/A-1`);
    expect(await page.getByText("Ada pays 36.00.").isVisible()).toBe(true);
    expect(await page.getByText("Ada, you save 400 cents.").isVisible()).toBe(true);
    await page.goto(`${url}/orders/A-2`);
    expect(await page.getByText("Ben, you save 0 cents.").getAttribute("hidden")).toBe("");
  });
});
