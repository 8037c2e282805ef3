import type { ElementContent } from "hast";
import { raw } from "../markup.js";
import { encodePath } from "../urls.js";

export function permalink(anchor: string): ElementContent {
  return raw(`<a class="headerlink" href="#${encodePath(anchor)}" aria-label="Permalink" data-ui>¶</a>`);
}
