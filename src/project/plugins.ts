import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Page } from "../tree/page.js";

/** Runs a caller's remark transformers on every page. What they say about a page is reported as its markup. */
export async function transformPages(pages: readonly Page[], plugins: PluggableList, report: Report): Promise<void> {
  const processor = unified().use(plugins).freeze();
  for (const page of pages) {
    const file = new VFile({ path: page.file });
    page.tree = (await processor.run(page.tree, file)) as Page["tree"];
    for (const { line = 1, column = 1, reason, source = "plugin", fatal } of file.messages) {
      report(
        "rst-syntax",
        { file: page.file, line, column },
        `${source}: ${reason}`,
        fatal === undefined ? "info" : undefined,
      );
    }
  }
}
