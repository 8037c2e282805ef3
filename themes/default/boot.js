// Runs before the page is drawn, so that the reader's choices apply without a flash, and holds what the other scripts
// share. They are all classic scripts, since browsers refuse modules and fetch on file:// pages.
(() => {
  const { dataset } = document.documentElement;
  const root = new URL(dataset.root || ".", location.href);
  const loading = new Map();

  /** Storage throws where the reader has turned it off. A choice then lasts for one page. */
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  function apply(setting, value) {
    if (value) dataset[setting] = value;
    else delete dataset[setting];
  }

  function recall() {
    for (const setting of ["scheme", "advanced"]) {
      apply(
        setting,
        withStorage((storage) => storage.getItem(`alsdoc-${setting}`)),
      );
    }
  }

  /** Without a value, goes back to the default. */
  function remember(setting, value) {
    const key = `alsdoc-${setting}`;
    apply(setting, value);
    withStorage((storage) => (value ? storage.setItem(key, value) : storage.removeItem(key)));
  }

  /** Strings among the children stay text. */
  function create(tag, attributes, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }

  /** Runs one of the site's scripts, once. */
  function load(path) {
    if (!loading.has(path)) {
      const script = create("script", { src: new URL(path, root) });
      const loaded = new Promise((resolve, reject) => {
        script.onload = resolve;
        script.onerror = () => {
          loading.delete(path);
          reject(new Error(`Could not load ${path}`));
        };
      });
      loading.set(path, loaded);
      document.head.append(script);
    }
    return loading.get(path);
  }

  dataset.scripted = "";
  recall();
  addEventListener("pageshow", (event) => event.persisted && recall());
  window.alsdoc = { root, remember, create, load };
})();
