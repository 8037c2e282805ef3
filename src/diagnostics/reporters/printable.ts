/** Replaces what a terminal would obey or not show, one UTF-16 unit for one, so that columns hold. */
export function printable(text: string): string {
  return text.replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g, (character) =>
    character === "\t" || character === "\n" ? " " : "\ufffd",
  );
}
