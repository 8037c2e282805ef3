const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SCRIPT_SCHEMES = new Set(["javascript", "vbscript", "livescript", "data", "blob"]);
const EMBEDDED_PICTURE = /^data:image\/(?:png|jpeg|gif|webp|avif)[;,]/i;

export function isExternal(url: string): boolean {
  return SCHEME.test(url) || url.startsWith("//");
}

/** Whether following the URL could run code. Browsers skip white space and control characters in a scheme. */
export function isScriptUrl(url: string): boolean {
  const scheme = SCHEME.exec(url.replace(/[^!-~]/g, ""))?.[1];
  return scheme !== undefined && SCRIPT_SCHEMES.has(scheme.toLowerCase()) && !EMBEDDED_PICTURE.test(url);
}

export function scriptUrlMessage(url: string): string {
  return `the URL "${url.slice(0, 60)}" could run a script, so it is left out; expected a web address or a path`;
}

/** Undoes percent-encoding, where that is what it is. */
export function decodeUrlPart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
