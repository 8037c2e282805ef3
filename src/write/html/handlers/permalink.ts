import { encodePath } from "../urls.js";

export function permalink(anchor: string): string {
  return `<a class="headerlink" href="#${encodePath(anchor)}" aria-label="Permalink" data-ui>¶</a>`;
}
