import type { Open } from "../module.js";
import { commentOfHeader } from "./comments.js";
import { bind, declaredName, path, sigReference } from "./names.js";
import type { ParagraphReader } from "./paragraph.js";

export const readHeader: ParagraphReader = (cursor, { module, first, range, isFragment }) => {
  const isMisplaced = first > 0 && !isFragment;
  if (isMisplaced)
    cursor.report(cursor.tokenAt(first), "Found `module` after other code, expected it once, at the top");
  const name = path(cursor, "the name of the module");
  const parameters: typeof module.parameters = [];
  const isFirst = module.header === undefined;
  if (isFirst) Object.assign(module, { name: name.text, header: range, parameters });
  if (cursor.accept("[")) {
    do {
      const exactly = cursor.accept("exactly");
      const parameter = declaredName(cursor);
      parameters.push({ name: parameter.text, exactly });
      bind(cursor, parameter);
    } while (cursor.accept(","));
    cursor.expect("]", "`,` or `]`");
  }
  if (isFirst) module.comment = commentOfHeader(cursor, first);
};

export const readOpen: ParagraphReader = (cursor, { module, isPrivate }) => {
  const { text, start, end } = path(cursor, "the name of a module");
  const open: Open = { path: text, pathRange: { start, end }, arguments: [], alias: undefined, isPrivate };
  module.opens.push(open);
  if (cursor.accept("[") && !cursor.accept("]")) {
    do open.arguments.push(sigReference(cursor).text);
    while (cursor.accept(","));
    cursor.expect("]", "`,` or `]`");
  }
  if (cursor.accept("as")) open.alias = declaredName(cursor).text;
};
