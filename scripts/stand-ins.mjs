// What the command's bundle has in place of some modules, each of which would add a millisecond or more to every build.

const STAND_INS = [
  // Commander needs it, and with it much of Node, for subcommands in files of their own. We have none.
  { name: "node:child_process", importer: /node_modules.commander/, code: "module.exports = {};" },
  // Only a rehype plugin could bring SVG elements, and only the API takes plugins.
  { name: "./lib/svg.js", importer: /property-information/, code: "export const svg = { property: {}, normal: {} };" },
  // A default import would copy the whole module.
  { name: "#minpath", importer: /node_modules.vfile/, code: 'exports.minpath = require("node:path");' },
  { name: "#minproc", importer: /node_modules.vfile/, code: "export const minproc = process;" },
  // Only js-yaml's unsafe schema parses JavaScript.
  { name: "esprima", importer: /node_modules.js-yaml/, code: "module.exports = {};" },
  // Few pages use entities, so they load on first use.
  {
    name: "character-entities",
    importer: /src.read.rst/,
    code: 'module.exports = { get characterEntities() { return require("./entities.js").characterEntities; } };',
  },
];

const PREFIX = "\0stand-in:";

export const standIns = {
  name: "stand-ins",
  resolveId(name, importer = "") {
    if (importer.startsWith(PREFIX)) return { id: name, external: true };
    const index = STAND_INS.findIndex((each) => each.name === name && each.importer.test(importer));
    return index < 0 ? null : PREFIX + index;
  },
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS[id.slice(PREFIX.length)].code : null),
};
