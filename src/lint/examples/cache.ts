import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import type { AnalysisResult, Model } from "../../alloy/analyzer/model.js";

/**
 * What the Analyzer found before, one file a model, each with a checksum. A file that is damaged, or a folder that
 * cannot be written, only costs the time to run the model again.
 */
export class ResultCache {
  private readonly folder = join(userCacheFolder(), "alsdoc", "examples");

  /** `analyzer` changes whenever the program that gives the results does. */
  constructor(private readonly analyzer: string) {}

  keyOf({ text, modules, solve }: Model): string {
    return digest(JSON.stringify([this.analyzer, text, [...modules], solve]));
  }

  read(key: string): AnalysisResult | undefined {
    try {
      const [checksum, json = ""] = readFileSync(join(this.folder, key), "utf8").split("\n");
      return checksum === digest(key + json) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, result: AnalysisResult): void {
    const json = JSON.stringify(result);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(join(this.folder, key), `${digest(key + json)}\n${json}\n`);
    } catch {
      // The result is still reported.
    }
  }
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
