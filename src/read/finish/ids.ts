/** Letters that Unicode does not take apart into a plain letter and a mark, and how an id spells them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: "sz",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
  ŧ: "t",
};

/** The id that Sphinx makes of a name: lower-case ASCII from its first letter on. Empty if it has no such letter. */
export function idFor(name: string): string {
  let id = name.toLowerCase();
  if (/[\u0080-\uffff]/.test(id)) {
    id = id.replace(/\s/g, " ").normalize("NFKD");
    id = id.replace(/[\u0080-\uffff]/g, (letter) => SPELLINGS[letter] ?? "");
  }
  return id.replace(/[^a-z0-9]+/g, "-").replace(/^[^a-z]+|-$/g, "");
}

/** Hands out a page's ids, each one once. */
export class Ids {
  private readonly taken = new Set<string>();
  private readonly nextNumbers = new Map<string, number>();

  /** `wanted` if it is free and not empty, or else the next of `id1`, `id2` and so on. */
  claim(wanted: string): string {
    if (wanted === "" || this.taken.has(wanted)) return this.numbered("id", 1);
    this.taken.add(wanted);
    return wanted;
  }

  /** As `claim`, but `term-x` falls back on `term-0` and `index-0` on `index-1`. */
  claimInFamily(wanted: string): string {
    const family = this.taken.has(wanted) ? /^(?:term|index)-/.exec(wanted)?.[0] : undefined;
    return family ? this.numbered(family, 0) : this.claim(wanted);
  }

  private numbered(prefix: string, first: number): string {
    let number = this.nextNumbers.get(prefix) ?? first;
    while (this.taken.has(prefix + number)) number++;
    this.nextNumbers.set(prefix, number + 1);
    this.taken.add(prefix + number);
    return prefix + number;
  }
}
