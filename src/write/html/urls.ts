import type { Destination } from "../../tree/symbol.js";

const NEEDS_ENCODING = /[^\w./~-]/;

/** Percent-encodes a path or an anchor, keeping its slashes. */
export function encodePath(path: string): string {
  if (!NEEDS_ENCODING.test(path)) return path;
  // The round trip replaces lone surrogates, on which encodeURIComponent throws.
  return encodeURIComponent(Buffer.from(path).toString()).replaceAll("%2F", "/");
}

/** Relative to `html/`. */
export function pageUrl(page: string, anchor?: string): string {
  return anchor ? `${encodePath(page)}.html#${encodePath(anchor)}` : `${encodePath(page)}.html`;
}

/** Makes URLs relative to one page. */
export class Urls {
  /** The way up to `html/`: empty, `../`, `../../` and so on. */
  readonly root: string;

  constructor(readonly page: string) {
    this.root = "../".repeat(page.split("/").length - 1);
  }

  to({ page, anchor }: Destination): string {
    return anchor && page === this.page ? `#${encodePath(anchor)}` : this.root + pageUrl(page, anchor);
  }

  toFile(path: string): string {
    return this.root + encodePath(path);
  }
}
