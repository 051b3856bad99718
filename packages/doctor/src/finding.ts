// What a check is given, and what it finds.
import { join } from "node:path";
import type { Change } from "./config/change";
import type { Item } from "./config/item";
import type { ConfigReader } from "./config/read";
import type { Package } from "./project";
import type { Command } from "./shell";
import type { Tool } from "./tool";

/** One tool in one package. */
export interface Subject {
  tool: Tool;
  owner: Package;
  commands: Command[];
  configs: Item[];
  /** Whether another tool relies on this one. */
  isRelied: boolean;
  reader: ConfigReader;
  /** The project's topic token, which each proposed line must carry. */
  token: string;
  /** A path as the user should read it. */
  show(path: string): string;
  /** Another tool in the same package, perhaps with this config in place of its own. */
  other(name: string, config?: string): Subject;
  check(): Finding[];
}

export interface Finding {
  /** Only "to do" makes the command fail. */
  status: "to do" | "unsure" | "ok" | "note";
  says?: string;
  changes?: Change[];
  /** A package to add to devDependencies. */
  install?: string;
  tokens?: TokenPlace[];
}

/** A place that sets the topic token, or that could and so means `%`. */
export interface TokenPlace {
  path: string;
  /** Undefined if the config computes it. */
  token: string | undefined;
  isWritten: boolean;
  /** What gives it the project's token. */
  changes: Change[] | undefined;
}

/** The tool's configs, or else an empty one to propose, if it has a usual name. */
export function configsOrFresh({ configs, tool, owner, reader }: Subject, empty: "{}" | "[]" = "{}"): Item[] {
  const fresh = tool.config?.fresh;
  return configs.length === 0 && fresh ? [reader.propose(join(owner.folder, fresh), empty)] : configs;
}

export const doesNotUse = ({ file }: Item, module: string, { tool, show }: Subject): string =>
  file.isNew
    ? `${tool.name} needs a config that uses ${module}.`
    : `${show(file.path)} does not use ${module}.`;

/** The token in the samples of the table of tools, and of the manual. */
const SAMPLE_TOKEN = '"^^"';

export const withToken = (sample: string, token: string): string =>
  sample.replace(SAMPLE_TOKEN, `"${token}"`);
