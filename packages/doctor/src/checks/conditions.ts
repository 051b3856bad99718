// Tells whether a need applies to a tool as the project uses it.
import { join } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { readTsconfig } from "@pipe-adverbs/disk/tsconfig";
import { hasText, itemsIn, mentions, propertyOf, variantsOf } from "../config/item";
import type { Subject } from "../finding";
import type { Package } from "../project";
import { matches } from "../shell";
import type { Condition } from "../tool";
import { runsSources } from "./sources";

export function applies(when: Condition | undefined, subject: Subject): boolean {
  const { owner, commands, configs } = subject;
  if (!when) return true;
  if ("file" in when) return isFile(join(owner.folder, when.file));
  if ("runs" in when || "runsSources" in when) {
    const kept = commands.filter(({ words }) => words.every(({ text }) => text !== when.without));
    if ("runsSources" in when) return kept.some((command) => runsSources(command, subject));
    if (commands.length === 0) return when.orNoScript === true;
    return kept.some((command) => when.runs.some((each) => matches(command, each)));
  }
  if ("mentions" in when)
    return configs.some((config) => when.mentions.some((each) => mentions(config, each)));
  if ("lacks" in when) {
    const words = commands.flatMap((command) => command.words);
    return !words.some(({ text }) => text.includes(when.lacks)) && !hasText(configs, when.lacks);
  }
  const isOnByDefault = when.isOnByTypes === true && publishesTypes(owner);
  const values = configs.flatMap(variantsOf).map((config) => propertyOf(config, when.key));
  return values.length === 0
    ? isOnByDefault
    : values.some((value) => (value ? value.text !== "false" : isOnByDefault));
}

const publishesTypes = ({ manifest, folder }: Package): boolean =>
  itemsIn(manifest, ["scripts"]).some(({ key }) => key === "types" || key === "typings") ||
  readTsconfig(join(folder, "tsconfig.json")).compilerOptions.declaration === true;
