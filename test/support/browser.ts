import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, type TestContext } from "vitest";
import { need } from "./tools.js";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"];

let launched: Promise<Browser> | undefined;

afterAll(async () => {
  await (await launched)?.close();
  launched = undefined;
});

/** Opens a URL in a fresh profile of the one Chromium that a test file shares. A script error fails the test. */
export async function openPage(context: TestContext, url: string, options: BrowserContextOptions = {}): Promise<Page> {
  const executablePath = need(context, "chromium");
  launched ??= chromium.launch({ executablePath, args: QUIET });
  const profile = await (await launched).newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const errors: Error[] = [];
  profile.on("weberror", (thrown) => errors.push(thrown.error()));
  context.onTestFinished(async () => {
    await profile.close();
    context.expect(errors).toEqual([]);
  });
  const page = await profile.newPage();
  await page.goto(url);
  return page;
}
