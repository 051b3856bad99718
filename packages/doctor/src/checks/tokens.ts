// Reads the topic token that a config gives to a module of ours, and works out how to change it.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isFile } from "@pipe-adverbs/disk/files";
import { configAt, readTsconfig } from "@pipe-adverbs/disk/tsconfig";
import { put, type Change } from "../config/change";
import { isPlainObject, itemAt, itemsIn, propertyOf, type Found, type Item } from "../config/item";
import type { Subject, TokenPlace } from "../finding";
import { matches, operandsOf, valueOfFlag } from "../shell";

const TYPESCRIPT_PLUGIN = "pipe-adverbs/typescript";

/** The token under `key` of `options`. `otherwise` gives the changes for when there are no options yet. */
export function tokenIn(
  options: Item | undefined,
  key: string,
  path: string,
  { token }: Subject,
  otherwise?: () => Change[] | undefined,
): TokenPlace {
  if (!options) return { path, token: "%", isWritten: false, changes: otherwise?.() };
  const value = propertyOf(options, key);
  const changes = put(options, [key], { code: `"${token}"` }, "instead");
  if (!value) return { path, token: isPlainObject(options) ? "%" : undefined, isWritten: false, changes };
  return {
    path: value.file.path,
    token: value.kind === "text" ? value.text : undefined,
    isWritten: true,
    changes,
  };
}

/** The token of `pipes(options)`, `["name", options]` or `{ loader: "name", options }`. */
export function tokenOfUse({ item, key, parent }: Found, subject: Subject): TokenPlace {
  const { file, start, end } = item;
  const options = `{ topicToken: "${subject.token}" }`;
  const replace = (code: string) => () => put(item, [], { code }, "instead");
  const place = (given: Item | undefined, otherwise: () => Change[] | undefined): TokenPlace =>
    tokenIn(given, "topicToken", file.path, subject, otherwise);

  if (item.kind === "call")
    return place(item.members[0]?.item, replace(file.text.slice(start, end - 1) + options + ")"));
  if (key === "loader") {
    const rule = parent!.item;
    return place(propertyOf(rule, "options"), () => put(rule, ["options"], { code: options }, "instead"));
  }
  if (item.text!.endsWith("/loader"))
    return place(undefined, replace(`{ loader: "${item.text}", options: ${options} }`));
  const pair = parent?.item.kind === "list" && parent.key !== "plugins" ? parent.item : undefined;
  const isPair = pair?.members[0].item === item && !["text", "list"].includes(pair.members[1]?.item.kind);
  if (isPair) return place(pair.members[1]?.item, () => put(pair, [], { code: options }, "last"));
  return place(undefined, replace(`["${item.text}", ${options}]`));
}

/** The tokens of the tsconfigs that the subject's commands check, and of any that has our entry. */
export function tokensOfTypeScript(subject: Subject): TokenPlace[] {
  const { commands, owner, reader, token } = subject;
  const checked = commands.flatMap((command) => {
    const isBuild = [" -b", " --build"].some((flag) => matches(command, command.program + flag));
    const named = isBuild ? operandsOf(command.words).map(({ text }) => text) : [];
    const projects = named.length > 0 ? named : [valueOfFlag(command, ["-p", "--project"]) ?? "."];
    return projects.map((project) => configAt(command.folder, project));
  });
  const withReferences = (paths: string[]): Set<string> => {
    const all = new Set(paths.filter(isFile));
    for (const path of all)
      readTsconfig(path)
        .references.filter(isFile)
        .forEach((each) => all.add(each));
    return all;
  };
  const needed = withReferences(checked);
  const usual = ["tsconfig.json", "jsconfig.json"].map((name) => join(owner.folder, name));

  return [...withReferences([...checked, ...usual])].flatMap((path) => {
    const config = reader.read(path);
    const hasNoFiles = propertyOf(config, "files")?.members.length === 0 && !propertyOf(config, "include");
    const { compilerOptions, files } = readTsconfig(path);
    // Of the lists of plugins in a config and in those that it extends, only one counts.
    const counts = (file: string): boolean =>
      isDeepStrictEqual(readTsconfig(file).compilerOptions.plugins, compilerOptions.plugins);
    const lists = files
      .filter(counts)
      .flatMap((file) => itemAt(reader.read(file), ["compilerOptions", "plugins"]) ?? []);
    const entry =
      lists[0] && itemsIn(lists[0]).find(({ item }) => item.text === TYPESCRIPT_PLUGIN)?.parent?.item;
    if (hasNoFiles || (!entry && !needed.has(path))) return [];
    const code = `{ name: "${TYPESCRIPT_PLUGIN}", topicToken: "${token}" }`;
    const add = () => put(config, ["compilerOptions", "plugins"], { code }, "last");
    return tokenIn(entry, "topicToken", entry?.file.path ?? path, subject, add);
  });
}
