import axe from "axe-core";

/** What axe finds in the light and the dark, and whether the page, or one frame of it, overflows a phone or hides a column there. */
export async function flawsOf(page, frame = page.mainFrame()) {
  const flaws = [];
  if (await frame.evaluate(() => !window.axe)) await frame.evaluate(axe.source);
  const violations = await frame.evaluate(async () => {
    const found = [];
    for (const [theme, options] of [
      ["dark", { runOnly: ["color-contrast", "link-in-text-block"] }],
      ["light", {}],
    ]) {
      document.documentElement.dataset.theme = theme;
      const result = await window.axe.run({ ...options, preload: false, resultTypes: ["violations"] });
      found.push(...result.violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes[0].html.slice(0, 120)}`));
    }
    return found;
  });
  flaws.push(...violations.map((violation) => `${frame.url()} ${violation}`));
  await page.setViewportSize({ width: 375, height: 720 });
  await frame.waitForFunction(() => innerWidth <= 375);
  if (await frame.evaluate(() => document.documentElement.scrollWidth > innerWidth))
    flaws.push(`${frame.url()} overflows`);
  const hidden = await frame.evaluate(() =>
    [...document.querySelectorAll("td:not(:empty)")]
      .filter((cell) => cell.closest("table").checkVisibility())
      .filter((cell) => !cell.checkVisibility() || cell.getBoundingClientRect().right > innerWidth)
      .map((cell) => cell.dataset.title),
  );
  flaws.push(...[...new Set(hidden)].map((title) => `${frame.url()} hides the column ${title}`));
  await page.setViewportSize({ width: 1280, height: 720 });
  return flaws;
}
