import type { OutputFile, WriteOptions } from "../format.js";

const LAYOUT = "layout.html";

export interface Theme {
  layout: string;
  /** A layout that loads no script gets neither the scripts nor the data that they would read. */
  hasScripts: boolean;
  files: OutputFile[];
}

export function openTheme(contents: WriteOptions["theme"]): Theme {
  const layout = Buffer.from(contents.get(LAYOUT) ?? [])
    .toString()
    .replace(/^\ufeff/, "");
  const hasScripts = /<script\b/i.test(layout);
  const files = [...contents]
    .filter(([path]) => path !== LAYOUT && (hasScripts || !path.endsWith(".js")))
    .map(([path, content]) => ({ path: `_theme/${path}`, content }));
  return { layout, hasScripts, files };
}
