import type { Declaration } from "../module.js";
import { commentAbove, commentOfItem } from "./comments.js";
import type { Cursor } from "./cursor.js";
import { block } from "./expression.js";
import { type Group, groups, parents, TYPED } from "./heads.js";
import { declaredName } from "./names.js";
import { declare, type Paragraph, type ParagraphReader } from "./paragraph.js";

/** Each field belongs to each sig of `sig A, B {…}`, so without a limit a small file could declare billions. */
const MAX_SHARED_FIELDS = 10_000;

export const readSig: ParagraphReader = (cursor, paragraph) => {
  const sigs: Declaration[] = [];
  do {
    const index = cursor.index;
    const sig = declare(paragraph, "sig", declaredName(cursor));
    sig.comment = commentAbove(cursor, index) ?? sig.comment;
    sigs.push(sig);
  } while (cursor.accept(","));

  const first = cursor.index;
  if (paragraph.keyword.includes("abstract") && (cursor.at("in") || cursor.at("="))) {
    cursor.reject(
      cursor.token,
      `Found \`${cursor.token.text}\`, expected \`extends\`: a subset sig cannot be abstract`,
    );
  }
  parents(cursor);
  const parentage = cursor.textFrom(first);
  if (parentage) for (const sig of sigs) sig.text += ` ${parentage}`;

  cursor.expect("{", parentage ? "`{`" : "`extends`, `in` or `{`");
  let copies = 0;
  groups(cursor, "}", TYPED, (group) => {
    copies += group.names.length * (sigs.length - 1);
    if (copies > MAX_SHARED_FIELDS) cursor.exceed(`more than ${MAX_SHARED_FIELDS} fields shared between sigs`);
    declareFields(cursor, paragraph, sigs, group);
  });
  if (cursor.at("{")) block(cursor);
};

function declareFields(cursor: Cursor, { module }: Paragraph, sigs: Declaration[], group: Group): void {
  const range = { start: cursor.tokenAt(group.first).start, end: cursor.end };
  const comment = commentOfItem(cursor, group.first);
  for (const sig of sigs) {
    for (const { text, start, end } of group.names) {
      const name = `${sig.name}.${text}`;
      module.declarations.push({
        kind: "field",
        keyword: group.modifiers.filter((word) => word !== "disj").join(" "),
        name,
        text: name,
        nameEnd: name.length,
        parameters: undefined,
        returnType: group.type,
        isPrivate: sig.isPrivate || group.modifiers.includes("private"),
        range,
        nameRange: { start, end },
        comment,
      });
    }
  }
}

export const readEnum: ParagraphReader = (cursor, paragraph) => {
  const parent = declare(paragraph, "sig", declaredName(cursor));
  cursor.expect("{");
  do {
    const first = cursor.index;
    const member = declare(paragraph, "sig", declaredName(cursor));
    member.keyword = "one sig";
    member.text += ` extends ${parent.name}`;
    member.comment = commentOfItem(cursor, first);
  } while (cursor.accept(","));
  cursor.expect("}", "`,` or `}`");
};
