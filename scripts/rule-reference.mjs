// Writes docs/rules.md from the rules' own explanations and samples.
import { writeFileSync } from "node:fs";
import { load } from "./load.mjs";

const { ruleReference } = await load("src/lint/reference.ts");
writeFileSync("docs/rules.md", ruleReference());
