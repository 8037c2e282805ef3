import type { Toctree, ToctreeItem } from "../../tree/nodes.js";
import { titleAndTarget } from "../roles/title-and-target.js";
import { defineDirective } from "./definition.js";
import { isBlank, spanOf } from "./lines.js";
import { COMMON_OPTIONS, count, flag, integer, orElse, someText, withCommonOptions } from "./options.js";
import { title } from "./title.js";

export const toctree = defineDirective({
  options: {
    ...COMMON_OPTIONS,
    caption: someText,
    maxdepth: integer,
    glob: flag,
    hidden: flag,
    reversed: flag,
    titlesonly: flag,
    includehidden: flag,
    numbered: (value, markup) => /^(true|false)$/i.test(value.text) || orElse(count, true)(value, markup),
  },
  body: "optional",
  run(directive, markup) {
    const { options, body, position } = directive;
    const items = body
      .filter((line) => !isBlank(line))
      .map((line): ToctreeItem => ({ ...titleAndTarget(line.text.trim()), position: spanOf(markup.file, line) }));
    const node: Toctree = {
      type: "toctree",
      items,
      glob: options.glob ?? false,
      hidden: options.hidden ?? false,
      reversed: options.reversed ?? false,
      titlesOnly: options.titlesonly ?? false,
      maxDepth: options.maxdepth !== undefined && options.maxdepth > 0 ? options.maxdepth : undefined,
      children: options.caption ? [title("caption", [{ type: "text", value: options.caption }])] : [],
      position,
    };
    return withCommonOptions(node, directive);
  },
});
