// The site's symbols, for search and previews. Loaded on first use.
(() => {
  const { alsdoc } = window;
  const { create, load } = alsdoc;
  let byUrl;

  /** A Map from each symbol's URL, relative to the site's root. */
  alsdoc.loadSymbols = async () => {
    await load("_search/symbols.js");
    if (byUrl) return byUrl;
    byUrl = new Map();
    for (const [url, kind, qualifiedName, module, keyword, signature, returnType, synopsis, like] of alsdoc.symbols) {
      const name = kind === "module" ? qualifiedName : qualifiedName.slice(qualifiedName.lastIndexOf("/") + 1);
      byUrl.set(url, { url, kind, name, qualifiedName, module, keyword, signature, returnType, synopsis, like });
    }
    for (const symbol of byUrl.values()) symbol.like &&= byUrl.get(symbol.like);
    return byUrl;
  };

  alsdoc.signatureOf = ({ keyword, signature, returnType }, qualifier = "") => {
    const nameEnd = signature.search(/[\s[(:]|$/);
    const rest = signature.slice(nameEnd);
    const showsType = rest.slice(Math.max(rest.lastIndexOf("]"), rest.lastIndexOf(")")) + 1).includes(":");
    return create(
      "code",
      {},
      create("span", { class: "keyword" }, keyword && `${keyword} `),
      create("span", { class: "qualifier" }, qualifier),
      create("span", { class: "name" }, signature.slice(0, nameEnd)),
      returnType && !showsType && !rest.endsWith(`: ${returnType}`) ? `${rest}: ${returnType}` : rest,
    );
  };
})();
