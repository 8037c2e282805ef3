import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { globMatcher } from "../../src/common/glob.js";
import { alsdoc, folderWith } from "../support/project.js";

function including(path, files = {}) {
  const cwd = folderWith({ "near.txt": "SECRET", "docs/a.rst": `.. literalinclude:: ${path}\n`, ...files });
  symlinkSync(join(cwd, "near.txt"), join(cwd, "docs/link.txt"));
  const { stderr } = alsdoc(["build", "docs", "--format", "text"], { cwd });
  return { stderr, shown: readFileSync(join(cwd, "dist/text/a.txt"), "utf8").includes("SECRET") };
}

test.each(["../near.txt", "link.txt", "/../near.txt"])("%s is outside the source folder", (path) => {
  expect(including(path)).toEqual({ shown: false, stderr: expect.stringContaining("[unsafe-content]") });
});

test("a git work tree widens the bounds, but not into .git", () => {
  const git = { ".git/config": "SECRET" };
  expect(including("../near.txt", git)).toEqual({ shown: true, stderr: "" });
  expect(including("../.git/config", git).shown).toBe(false);
});

test("a setting adds folders", () => {
  expect(including("link.txt", { "docs/alsdoc.json": '{"allowedFolders": [".."]}' }).shown).toBe(true);
});

test("a page or a folder that is a link out of bounds is refused, and a loop of links ends", () => {
  const cwd = folderWith({ "private/p.rst": "SECRET", "docs/a.rst": "A" });
  symlinkSync("../private/p.rst", join(cwd, "docs/p.rst"));
  symlinkSync("../private", join(cwd, "docs/more"));
  symlinkSync(".", join(cwd, "docs/again"));
  const { stderr } = alsdoc(["build", "docs"], { cwd });
  expect(stderr).toMatch(/docs\/more.*unsafe-content[\s\S]*docs\/p\.rst.*unsafe-content/);
  expect(stderr).not.toContain("SECRET");
  expect(["a.html", "p.html", "more", "again"].filter((name) => existsSync(join(cwd, "dist/html", name)))).toEqual([
    "a.html",
  ]);
});

test.each([
  ["*", ["a", "b.c"], ["a/b"]],
  ["a/**", ["a/b", "a/b/c"], ["b/a"]],
  ["**/x", ["x", "a/b/x"], ["ax"]],
  ["m?[a-c][!0-9]", ["m1bz"], ["m1dz", "m1b5", "m/bz"]],
  [`${"*a".repeat(40)}b`, [`${"a".repeat(200)}b`], ["a".repeat(200)]],
])("the pattern %s", (pattern, matching, others) => {
  expect([...matching, ...others].filter(globMatcher(pattern))).toEqual(matching);
});
