import { DEFAULT_SETTINGS } from "../../src/project/settings/settings.js";
import type { ReadOptions } from "../../src/read/context.js";

/** What a reader is given in a project without settings. */
export const READ_OPTIONS: ReadOptions = { ...DEFAULT_SETTINGS, date: new Date(0) };
