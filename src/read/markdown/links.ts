import type { Inline } from "../../tree/nodes.js";
import type { Span } from "../../tree/span.js";
import { textNode } from "./reader.js";

/** A scheme, however it is spaced out, or a host. */
const ABSOLUTE = /^(?:[^/?#]*:|\/\/)/;

function isAbsolute(url: string): boolean {
  return ABSOLUTE.test(url);
}

/** All but an absolute URL leads into the project, where the link stage finds it. */
export function linkNode(
  { url, title }: { url: string; title?: string | null | undefined },
  children: Inline[],
  position: Span,
): Inline {
  const hasTitle = children.length > 0;
  const shown = hasTitle ? children : [textNode(url, position)];
  if (url === "") return { type: "phrase", kind: "span", children, position };
  if (isAbsolute(url)) return { type: "link", url, ...(title && { title }), children: shown, position };
  return { type: "reference", role: "link", target: url, hasTitle, children: shown, position };
}

/** A local image is named by its path, and not by a URL. */
export function imageNode(
  { url, title }: { url: string; title?: string | null | undefined },
  alt: string,
  position: Span,
): Inline {
  return { type: "image", url: isAbsolute(url) ? url : decoded(url), alt, ...(title && { title }), position };
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
