import type { Writer } from "./format.js";

interface Format {
  /** Put before each path that its writer gives, to make a path under the output folder. */
  prefix: string;
  load(): Promise<Writer>;
}

export const FORMATS = {
  html: { prefix: "html/", load: async () => (await import("./html/index.js")).writeHtml },
  text: { prefix: "text/", load: async () => (await import("./text/index.js")).writeText },
  man: { prefix: "man/", load: async () => (await import("./man/index.js")).writeMan },
  json: { prefix: "", load: async () => (await import("./symbols.js")).writeSymbols },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
