// Shows a symbol's signature and first sentence while a link to it has the pointer or the focus.
(() => {
  const { alsdoc } = window;
  const { create, load, root } = alsdoc;
  const DELAY = 180;
  const GAP = 8;
  const card = create("div", { id: "ui:preview", role: "tooltip", hidden: "" });
  let active;
  let timer;

  const linkAt = (event) => event.target.closest?.("a.symbol, .ui-outline a.kind") ?? undefined;

  async function symbolOf(link) {
    await load("_theme/symbols.js");
    return (await alsdoc.loadSymbols()).get(link.href.slice(root.href.length));
  }

  async function show(link) {
    const symbol = await symbolOf(link).catch(() => undefined);
    if (!symbol || link !== active) return;
    card.className = `ui-preview ${symbol.kind}`;
    card.replaceChildren(alsdoc.signatureOf(symbol));
    if (symbol.synopsis) card.append(create("p", {}, symbol.synopsis));
    if (symbol.kind !== "module" && symbol.module) card.prepend(create("small", {}, symbol.module));
    (link.closest("main, nav") ?? document.body).append(card);
    card.hidden = false;
    link.setAttribute("aria-describedby", card.id);
    place(link);
  }

  /** Below the link where there is room, else above it; and beside the outline, so as not to cover its next line. */
  function place(link) {
    card.style.left = "0";
    const box = link.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = card;
    const isBeside = link.closest(".ui-outline") && box.left > width + GAP;
    const left = isBeside ? box.left - width - GAP : box.left;
    const below = isBeside ? box.top : box.bottom + GAP;
    card.style.left = `${Math.max(GAP, Math.min(left, document.documentElement.clientWidth - width - GAP))}px`;
    card.style.top = `${below + height <= innerHeight ? below : Math.max(GAP, box.top - height - GAP)}px`;
  }

  function activate(link) {
    if (link === active) return;
    active?.removeAttribute("aria-describedby");
    card.hidden = true;
    active = link;
    if (link) show(link);
  }

  function activateAfter(delay, link) {
    clearTimeout(timer);
    timer = setTimeout(() => activate(link), delay);
  }

  // The delay lets the pointer pass over links, and cross from a link to its card.
  document.addEventListener("pointerover", (event) => {
    if (event.pointerType === "touch") return;
    const link = card.contains(event.target) ? active : linkAt(event);
    if (link || !active?.matches(":focus-visible")) activateAfter(DELAY, link);
  });
  document.addEventListener("focusin", (event) => {
    activateAfter(0, event.target.matches(":focus-visible") ? linkAt(event) : undefined);
  });
  document.addEventListener("focusout", () => activateAfter(0));
  document.addEventListener("keydown", (event) => event.key === "Escape" && activateAfter(0));
  document.addEventListener("click", (event) => card.contains(event.target) || activateAfter(0));
  addEventListener("scroll", () => active && !card.hidden && place(active), { passive: true });
})();
