import type { Root } from "hast";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import type { SitePage } from "../../link/site.js";
import type { WriteOptions } from "../format.js";
import { Libraries } from "./libraries.js";
import { HastRenderer } from "./to-hast.js";
import { Urls } from "./urls.js";

export interface Article {
  /** What goes inside `<article>`. */
  markup: string;
  hasAdvanced?: boolean;
  hasMath?: boolean;
}

/** Takes a page from its tree to hast, through the user's plugins, to HTML. */
export function createArticleWriter(options: WriteOptions): (page: SitePage) => Promise<Article> {
  const libraries = new Libraries();
  const plugins = unified().use(options.rehypePlugins).freeze();
  const compiler = unified()
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
    .freeze();

  return async function writeArticle(page): Promise<Article> {
    const renderer = new HastRenderer(new Urls(page.name), options, libraries);
    let tree: Root = { type: "root", children: renderer.childrenOf(page.tree) };
    if (libraries.isMissingAny) {
      await libraries.loadMissing();
      return writeArticle(page);
    }
    if (options.rehypePlugins.length > 0) tree = (await plugins.run(tree, { path: page.file || page.name })) as Root;
    return { markup: compiler.stringify(tree), hasAdvanced: renderer.hasAdvanced, hasMath: renderer.hasMath };
  };
}
