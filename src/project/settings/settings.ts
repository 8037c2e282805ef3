import type { RuleId, Severity } from "../../diagnostics/rule-ids.js";
import { FORMAT_NAMES, type FormatName } from "../../write/formats.js";
import { SYNTAX_BY_ENDING, type Syntax } from "../find-files.js";

export const SETTINGS_FILE = "alsdoc.json";
export const SPHINX_FILE = "conf.py";

export type RuleLevels = ReadonlyMap<RuleId, Severity | "off">;

/** What each setting means is in the schema. Paths are relative to the source folder. */
export interface Settings {
  title: string | undefined;
  author: string;
  version: string;
  language: string;
  logo: string | undefined;
  extraCss: readonly string[];
  baseUrl: string | undefined;
  repositoryUrl: string | undefined;
  theme: string;
  names: "short" | "qualified";
  fields: "inline" | "stacked";
  formats: readonly FormatName[];
  textWidth: number;
  alloy: readonly string[];
  defaultRole: string;
  codeLanguage: string;
  todos: boolean;
  rawHtml: boolean;
  tags: readonly string[];
  allowedFolders: readonly string[];
  exclude: readonly string[];
  rootPage: string;
  bundledReference: boolean;
  rules: RuleLevels;
  overrides: { paths: string[]; rules: RuleLevels }[];
  minimumCoverage: number | undefined;
  exampleTimeout: number;
  /** These four are set by `conf.py` alone. */
  domain?: string | undefined;
  pageEndings: ReadonlyMap<string, Syntax>;
  prolog: string;
  epilog: string;
}

export const DEFAULT_SETTINGS: Settings = {
  title: undefined,
  author: "",
  version: "",
  language: "en",
  logo: undefined,
  extraCss: [],
  baseUrl: undefined,
  repositoryUrl: undefined,
  theme: "default",
  names: "short",
  fields: "inline",
  formats: FORMAT_NAMES,
  textWidth: 80,
  alloy: [],
  defaultRole: "any",
  codeLanguage: "alloy",
  todos: false,
  rawHtml: false,
  tags: [],
  allowedFolders: [],
  exclude: [],
  rootPage: "index",
  bundledReference: true,
  rules: new Map(),
  overrides: [],
  minimumCoverage: undefined,
  exampleTimeout: 30,
  pageEndings: SYNTAX_BY_ENDING,
  prolog: "",
  epilog: "",
};
