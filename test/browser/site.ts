import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect } from "vitest";
import { alsdoc } from "../support/project.js";

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1400, height: 900 };

/** Builds the fixture project once for a test file, and gives a function from a path in it to a `file://` URL. */
export function fixtureSite(...flags: string[]): (path: string) => string {
  let out = "";
  beforeAll(() => {
    out = mkdtempSync(join(tmpdir(), "alsdoc site #"));
    const source = fileURLToPath(new URL("fixtures", import.meta.url));
    const { status, stderr } = alsdoc(["build", source, "--out", out, "--strict", ...flags]);
    expect(status, stderr).toBe(0);
  });
  afterAll(() => rmSync(out, { recursive: true, force: true }));
  return (path) => `${pathToFileURL(join(out, "html"))}/${path}`;
}
