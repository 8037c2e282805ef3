import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { openPage } from "../support/browser.js";
import { DESKTOP, fixtureSite, PHONE } from "./site.js";

const url = fixtureSite();
const plainUrl = fixtureSite("--theme", "plain");

const PAGES = ["shelves/queue", "shelves/stock", "_source/shelves/stock.als", "guide", "index", "genindex", "modindex"];

async function faultsOf(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    const { violations } = await window.axe.run({ preload: false });
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [...faults, `${scrollWidth} px wide`] : faults;
  });
}

describe.for([
  ["light", PHONE],
  ["dark", PHONE],
  ["light", DESKTOP],
  ["dark", DESKTOP],
] as const)("%s at %o", ([colorScheme, viewport]) => {
  test.for(PAGES)("%s passes axe and fits the screen", async (name, context) => {
    expect(await faultsOf(await openPage(context, url(`${name}.html`), { colorScheme, viewport }))).toEqual([]);
  });

  test("so does the search dialog", async (context) => {
    const page = await openPage(context, url("guide.html"), { colorScheme, viewport });
    await page.keyboard.type("/book");
    await page.getByRole("option").first().waitFor();
    expect(await faultsOf(page)).toEqual([]);
  });

  test("so does the plain theme", async (context) => {
    const page = await openPage(context, plainUrl("shelves/queue.html"), { colorScheme, viewport });
    expect(await faultsOf(page)).toEqual([]);
  });
});
