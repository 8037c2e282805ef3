import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { alsdoc, CLI, folderWith } from "../support/project.js";
import { served } from "../support/server.js";

const eventually = (url) => expect.poll(async () => (await fetch(url)).text(), { timeout: 20_000 });

test("serves the site on loopback, and nothing else", async () => {
  const { url } = await served({ "index.rst": "Hello", "secret.txt": "secret" });
  const statusOf = async (path, headers = {}) => {
    const [response] = await once(get({ host: "127.0.0.1", port: new URL(url).port, path, headers }), "response");
    return response.resume().statusCode;
  };
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await statusOf("/")).toBe(200);
  for (const path of ["/secret.txt", "/../secret.txt", "/%2e%2e/index.rst", "/%"])
    expect(await statusOf(path)).toBe(404);
  expect(await statusOf("/", { host: "docs.example" })).toBe(403);
});

test("rebuilds on every kind of change, and outlives a broken one", async () => {
  const { url, folder, printed } = await served(
    {
      ".git/HEAD": "",
      "docs/index.rst": ".. include:: ../parts/one.txt\n",
      "docs/old.rst": "",
      "parts/one.txt": "First",
    },
    "docs",
  );
  const save = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  save("parts/one.txt", "Second");
  await eventually(url).toContain("Second");
  save("docs/new/m.als", "sig Fresh {}");
  await eventually(`${url}new/m.html`).toContain("Fresh");
  save("docs/new/m.als", "sig Fresher {}");
  await eventually(`${url}new/m.html`).toContain("Fresher");
  rmSync(join(folder, "docs/old.rst"));
  await eventually(`${url}old.html`).toContain("No such page");

  save("docs/alsdoc.json", "{");
  await expect.poll(printed, { timeout: 20_000 }).toContain("not valid JSON");
  await eventually(url).toContain("Second");
  save("docs/alsdoc.json", '{"theme": "../look"}');
  await expect.poll(printed, { timeout: 20_000 }).toContain('the theme "../look"');
  save("look/layout.html", "<body>one look{{article}}</body>");
  await eventually(url).toContain("one look");
  save("look/layout.html", "<body>another look{{article}}</body>");
  await eventually(url).toContain("another look");
});

test("leads from a folder's name to its page", async () => {
  const { url } = await served({ "a #1/index.rst": "Inside" });
  const response = await fetch(`${url}a%20%231`);
  expect([response.url, await response.text()]).toEqual([`${url}a%20%231/`, expect.stringContaining("Inside")]);
});

test("follows a source folder that is deleted and made again", async () => {
  const { url, folder, printed } = await served({ "docs/index.rst": "Before" }, "docs");
  rmSync(join(folder, "docs"), { recursive: true });
  await expect.poll(printed, { timeout: 20_000 }).toContain("does not exist");
  mkdirSync(join(folder, "docs"));
  for (const text of ["After", "Later"]) {
    writeFileSync(join(folder, "docs/index.rst"), text);
    await eventually(url).toContain(text);
  }
});

test("says when its port is busy", async () => {
  const { url, folder } = await served({ "index.rst": "" });
  const { status, stderr } = alsdoc(["serve", ".", "--port", new URL(url).port], { cwd: folder });
  expect([status, stderr]).toEqual([2, expect.stringContaining("already in use")]);
});

test("serves while nobody reads its messages", async () => {
  const cwd = folderWith({ "index.rst": "Text.\n" });
  const child = spawn(process.execPath, [CLI, "serve", ".", "--port", "0"], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  let printed = "";
  child.stdout.on("data", (data) => {
    printed += data;
  });
  await vi.waitFor(() => expect(printed).toContain("Serving at"), { timeout: 10_000 });
  const address = /http:\S+/.exec(printed)[0];
  writeFileSync(join(cwd, "index.rst"), `See :ref:\`${"x".repeat(900)}\`.\n\n`.repeat(900));
  const page = async () => (await fetch(address, { signal: AbortSignal.timeout(2000) })).text();
  await vi.waitFor(async () => expect(await page()).toContain("xxx"), { timeout: 10_000 });
});
