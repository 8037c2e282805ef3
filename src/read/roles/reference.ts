/** Cross-references. The link stage finds where they lead. */
import type { Inline, ReferenceRole } from "../../tree/nodes.js";
import type { Role, RoleCall } from "../markup.js";
import { titleAndTarget } from "./title-and-target.js";

const ROLES_SET_AS_TEXT: ReadonlySet<ReferenceRole> = new Set(["any", "ref", "doc", "term"]);
const ROLES_WITHOUT_SHORTENING: ReadonlySet<ReferenceRole> = new Set(["ref", "doc", "term", "download"]);

/** `title <target>` gives the text; `~` shows the last part of a name alone; `!` makes no link. */
export function reference(role: ReferenceRole): Role {
  return (call) => {
    const { position } = call;
    const isLink = !call.text.startsWith("!") || call.text === "!";
    const { title, target: written } = divided(call, isLink ? 0 : 1);
    const isShort = written.length > 1 && written.startsWith("~") && !ROLES_WITHOUT_SHORTENING.has(role);
    const target = isShort ? written.slice(1) : written;
    const value = title ?? (isShort ? lastPart(target) : target);
    const children: Inline[] = [{ type: ROLES_SET_AS_TEXT.has(role) ? "text" : "inlineCode", value, position }];
    if (!isLink) return children;
    const hasTitle = title !== undefined || isShort;
    return [{ type: "reference", role, target, hasTitle, children, position, destination: undefined }];
  };
}

/** An escaped `<` starts no target. */
function divided({ text, raw }: RoleCall, start: number): ReturnType<typeof titleAndTarget> {
  const words = text.slice(start).replace(/\s+/g, " ");
  const bracket = raw.lastIndexOf("<");
  return bracket > 0 && raw[bracket - 1] === "\\" ? { title: undefined, target: words } : titleAndTarget(words);
}

/** `max[es]` of `util/integer/max[es]`, and `title` of `Book.title`. */
function lastPart(target: string): string {
  const [name = ""] = target.split("[", 1);
  return target.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf(".")) + 1) || target;
}

const label = reference("ref");

/** Figures are not numbered, so a title that holds the place of a number gives way to the caption. */
export const numberedReference: Role = (call, markup) => {
  const { title, target } = titleAndTarget(call.text);
  return label(title && /%s|\{(?:number|name)\}/.test(title) ? { ...call, text: target, raw: target } : call, markup);
};

/** Nor are equations, so one is called by its label. */
export const equationReference: Role = (call, markup) => {
  const text = `(${call.text}) <${call.text}>`;
  return label({ ...call, text, raw: text }, markup);
};
