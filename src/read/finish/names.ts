import type { Report } from "../../diagnostics/diagnostic.js";
import { Ids } from "./ids.js";
import type { NameDefinition } from "./pending.js";

/** What the names of one page stand for. */
export class PageNames {
  readonly ids = new Ids();
  /** Names that the author gave on purpose. They hide titles. */
  readonly explicit = new Map<string, NameDefinition>();
  readonly anonymous: NameDefinition[] = [];
  /** The anchors of the sections that have each title. */
  readonly titles = new Map<string, string[]>();

  /** Whether the name is new. The first definition of a name stands. */
  define(definition: NameDefinition, report: Report): boolean {
    const { name, position, url, alias } = definition;
    if (name === "") {
      this.anonymous.push(definition);
      return false;
    }
    const first = this.explicit.get(name);
    if (!first) {
      this.explicit.set(name, definition);
      return true;
    }
    const agrees = (url ?? alias) !== undefined && url === first.url && alias === first.alias;
    if (!agrees) {
      const { file, line } = first.position;
      const where = file === position.file ? `on line ${line}` : `at ${file}:${line}`;
      report("duplicate-target", position, `the name "${name}" is already defined ${where}; expected each name once`);
    }
    return false;
  }

  addTitle(name: string, anchor: string): void {
    const anchors = this.titles.get(name);
    if (anchors) anchors.push(anchor);
    else this.titles.set(name, [anchor]);
  }
}
