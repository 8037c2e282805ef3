// What the command's bundle has in place of some modules, each of which would add a millisecond or more to every build.
import { pathToFileURL } from "node:url";

const NOTHING = "module.exports = {};";
const NO_SCHEMA = "{ property: {}, normal: {} }";

const STAND_INS = [
  // Commander needs it, and with it much of Node, for subcommands in files of their own. We have none.
  { name: "node:child_process", importer: /node_modules.commander/, code: () => NOTHING },
  // Only js-yaml's unsafe schema parses JavaScript.
  { name: "esprima", importer: /node_modules.js-yaml/, code: () => NOTHING },
  // A default import would copy the whole module.
  { name: "#minpath", importer: /node_modules.vfile/, code: () => 'exports.minpath = require("node:path");' },
  { name: "#minproc", importer: /node_modules.vfile/, code: () => "exports.minproc = process;" },
  // Few pages use entities, so they load on first use.
  {
    name: "character-entities",
    importer: /src.read.rst/,
    code: () => 'module.exports = { get characterEntities() { return require("./entities.js").characterEntities; } };',
  },
  // The table of attributes is worked out here. Only a plugin could bring SVG, and only the API takes plugins.
  { name: "./lib/html.js", importer: /property-information/, code: htmlSchema },
  { name: "./lib/aria.js", importer: /property-information/, code: () => `export const aria = ${NO_SCHEMA};` },
  { name: "./lib/svg.js", importer: /property-information/, code: () => `export const svg = ${NO_SCHEMA};` },
];

/** Leaves out event handlers, and the properties that are written just as unknown ones are. */
async function htmlSchema(packageIndex) {
  const { html } = await import(pathToFileURL(packageIndex));
  const schema = { property: {}, normal: {} };
  for (const [name, { attribute, boolean, overloadedBoolean, commaSeparated }] of Object.entries(html.property)) {
    if (/^on[A-Z]/.test(name) || (attribute === name && !boolean && !overloadedBoolean && !commaSeparated)) continue;
    schema.property[name] = {
      attribute,
      ...(boolean && { boolean }),
      ...(overloadedBoolean && { overloadedBoolean }),
      ...(commaSeparated && { commaSeparated }),
    };
    schema.normal[name.toLowerCase()] = name;
  }
  return `export const html = JSON.parse(${JSON.stringify(JSON.stringify(schema))});`;
}

const PREFIX = "\0stand-in:";
const importers = new Map();

export const standIns = {
  name: "stand-ins",
  resolveId(name, importer = "") {
    if (importer.startsWith(PREFIX)) return { id: name, external: true };
    const index = STAND_INS.findIndex((each) => each.name === name && each.importer.test(importer));
    if (index < 0) return null;
    importers.set(PREFIX + index, importer);
    return PREFIX + index;
  },
  load: (id) => (importers.has(id) ? STAND_INS[id.slice(PREFIX.length)].code(importers.get(id)) : null),
};
