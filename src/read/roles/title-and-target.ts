/** Splits `title <target>`. Without that form, all is the target. */
export function titleAndTarget(text: string): { title: string | undefined; target: string } {
  const open = text.endsWith(">") ? text.lastIndexOf("<") : -1;
  const title = open > 0 ? text.slice(0, open).trim() : "";
  return title ? { title, target: text.slice(open + 1, -1).trim() } : { title: undefined, target: text };
}
