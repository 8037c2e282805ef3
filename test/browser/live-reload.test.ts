import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openPage } from "../support/browser.js";
import { served } from "../support/server.js";

const long = (last) => `Title\n=====\n\n${"A paragraph.\n\n".repeat(200)}${last}\n`;

test("a save reloads the page in place, and problems show on it until they are mended", async (context) => {
  const { url, folder } = await served({ "index.rst": long("Before.") });
  const page = await openPage(context, url);
  const save = (name, text) => writeFileSync(join(folder, name), text);
  const panel = page.locator("#alsdoc-problems");
  await page.evaluate(() => scrollTo({ top: 1500, behavior: "instant" }));

  save("index.rst", long("After :ref:`<b>gone`."));
  await page.getByText("After").first().waitFor({ state: "attached" });
  expect(await panel.textContent()).toMatch(/1 warning.*index\.rst:404:7.*"<b>gone"/s);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(1500);

  save("alsdoc.json", "{");
  await panel.getByText("not valid JSON").waitFor();

  save("alsdoc.json", "{}");
  save("index.rst", long("Mended."));
  await page.getByText("Mended.").waitFor();
  expect(await panel.count()).toBe(0);
});
