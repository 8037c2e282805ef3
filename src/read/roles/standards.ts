import type { Inline } from "../../tree/nodes.js";
import type { Role } from "../markup.js";
import { titleAndTarget } from "./title-and-target.js";

/** A link to a numbered document, perhaps to an anchor in it: `2324#section-2`. */
function numberedDocument(series: string, urlOf: (number: string) => string): Role {
  return ({ text, position }, markup) => {
    const { title, target } = titleAndTarget(text);
    const [, number, anchor = ""] = /^(\d{1,9})(#\S+)?$/.exec(target) ?? [];
    if (number === undefined) {
      markup.report("invalid-directive", position, `"${target}" names no ${series}; expected its number`);
      return [{ type: "text", value: text, position }];
    }
    const children: Inline[] = [{ type: "text", value: title ?? `${series} ${target}`, position }];
    const url = urlOf(String(Number(number))) + anchor;
    return [{ type: "link", url, children: [{ type: "strong", children, position }], position }];
  };
}

export const pep = numberedDocument("PEP", (number) => `https://peps.python.org/pep-${number.padStart(4, "0")}/`);
export const rfc = numberedDocument("RFC", (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`);
