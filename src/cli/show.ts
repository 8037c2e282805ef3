import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../project/package.js";
import { SETTINGS_FILE, SPHINX_FILE } from "../project/settings.js";
import { BUNDLED_CARDS, type Card, findCards, suggestion } from "./show/card.js";

export async function runShow(name: string): Promise<number> {
  const source = currentProject();
  const own = source === undefined ? [] : await (await import("./show/project-cards.js")).projectCards(source);
  const bundled: Card[] = JSON.parse(readFileSync(packagePath(BUNDLED_CARDS), "utf8"));
  const found = [own, bundled].map((cards) => findCards(cards, name)).find(({ length }) => length > 0) ?? [];

  const [first] = found;
  if (!first) {
    const where = source === undefined ? "the util reference" : "this project or the util reference";
    console.error(`alsdoc: nothing in ${where} is named "${name}"${suggestion([...own, ...bundled], name)}`);
    return 1;
  }
  // Overloads are shown together.
  if (found.every(({ module }) => module === first.module)) {
    process.stdout.write([...new Set(found.map(({ text }) => text))].join("\n"));
    return 0;
  }
  console.log(`"${name}" may mean:\n\n${candidateRows(found)}`);
  return 1;
}

function candidateRows(cards: Card[]): string {
  const isUnique = (card: Card): boolean =>
    cards.every((other) => other.module === card.module || other.qualifiedName !== card.qualifiedName);
  const names = cards.map((card) => (isUnique(card) ? card.qualifiedName : `${card.module}/${card.name}`));
  const width = names.reduce((widest, { length }) => Math.max(widest, length), 0);
  return cards.map(({ signature }, at) => `  ${names[at]?.padEnd(width)}  ${signature}`).join("\n");
}

/** The nearest folder with settings, or else the default source, or else this folder if it holds pages. */
function currentProject(): string | undefined {
  const hasSettings = (folder: string): boolean =>
    [SETTINGS_FILE, SPHINX_FILE].some((name) => existsSync(join(folder, name)));
  const candidates = [".", "content", "docs"];
  for (let folder = process.cwd(); dirname(folder) !== folder; folder = dirname(folder))
    candidates.push(dirname(folder));
  const source =
    candidates.find(hasSettings) ??
    (existsSync("content")
      ? "content"
      : readdirSync(".").some((name) => /\.(?:als|rst)$/i.test(name))
        ? "."
        : undefined);
  return source && realpathSync(source) !== realpathSync(packagePath("content")) ? source : undefined;
}
