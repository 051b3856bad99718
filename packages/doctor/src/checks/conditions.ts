// Tells whether a need applies to a tool as the project uses it.
import { join } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { propertyOf, variantsOf } from "../config/item";
import type { Subject } from "../finding";
import { matches } from "../shell";
import type { Condition } from "../tool";
import { runsSources } from "./sources";

export function applies(when: Condition | undefined, subject: Subject): boolean {
  const { owner, commands, configs } = subject;
  const running = (patterns: string[]) =>
    commands.filter((command) => patterns.some((each) => matches(command, each)));
  if (!when) return true;
  if ("file" in when) return isFile(join(owner.folder, when.file));
  if ("runs" in when) return running(when.runs).length > 0;
  if ("runsSources" in when) return commands.some((command) => runsSources(command, subject));
  if ("runsWithout" in when) {
    const all = running(when.programs);
    return all.length === 0 || all.some(({ words }) => words.every(({ text }) => text !== when.runsWithout));
  }
  const isOnByDefault =
    when.isOnWith !== undefined && propertyOf(owner.manifest, when.isOnWith) !== undefined;
  const values = configs.flatMap(variantsOf).map((config) => propertyOf(config, when.key));
  return values.length === 0
    ? isOnByDefault
    : values.some((value) => (value ? value.text !== "false" : isOnByDefault));
}
