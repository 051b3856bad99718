// Checks that a config uses a module of ours, and works out the lines that make it do so.
import { dirname, join } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { creation, importLine, put, removal, type Change } from "../config/change";
import {
  holdersOf,
  itemAt,
  itemsIn,
  mentions,
  valuesOf,
  variantsOf,
  type Found,
  type Item,
} from "../config/item";
import {
  configsOrFresh,
  doesNotUse,
  withToken,
  type Finding,
  type Subject,
  type TokenPlace,
} from "../finding";
import type { Uses } from "../tool";
import { tokenIn, tokenOfUse } from "./tokens";
import { unseenIn } from "./unseen";

/** What stands under these keys applies only to some runs or some files. */
const PARTIAL_KEYS = ["env", "overrides"];

/** Babel's own plugin for pipes may stay beside ours, if it has the same token. */
const BABELS_PLUGIN = /^@babel\/(plugin-)?(proposal|syntax)-pipeline-operator$/;

export function checkUses(need: Uses, subject: Subject): Finding[] {
  const configs = configsOrFresh(subject, need.at.length > 0 ? "{}" : "[]");
  if (configs.length === 0) {
    return [{ status: "unsure", says: `No config was found. Where you set it up, ${byHand(need, subject)}` }];
  }
  const findings = configs.flatMap((config) => checkConfig(config, need, subject));
  if (!subject.tool.config?.isMerged) return findings;
  const settled = findings.filter(({ status }) => status !== "to do");
  return settled.length > 0 ? settled : findings.slice(0, 1);
}

function checkConfig(config: Item, need: Uses, subject: Subject): Finding[] {
  if (need.optionsOf && callsIn(config, need.optionsOf).length === 0) return [];
  const isIdle = need.whenIdle && !subject.isRelied && subject.commands.length === 0;
  const uses = usesIn(
    config,
    isIdle ? { ...need, or: [...need.or!, { module: need.whenIdle! }] } : need,
    PARTIAL_KEYS,
  );
  const name = subject.show(config.file.path);
  if (uses.length > 0) {
    const tokens = tokensOf(config, uses, need, subject);
    const bare = bareVariants(config, uses, need);
    if (bare.length > 0) return bare.map((variant) => ({ ...lacking(variant, need, subject), tokens }));
    return [{ ...(misplaced(config, uses, need, subject) ?? { status: "ok" }), tokens }];
  }

  const babel = need.throughBabel && mentions(config, need.throughBabel) && subject.other("Babel");
  if (babel && babel.configs.length > 0) return babel.check();
  const [partial] = usesIn(config, need, []);
  if (partial) {
    const { key } = holdersOf(partial).findLast((holder) => PARTIAL_KEYS.includes(holder.key!))!;
    const says = `${name} has ${need.module} only under "${key}". Check that this covers all code with pipes.`;
    return [{ status: "unsure", says, tokens: tokensOf(config, [partial], need, subject) }];
  }
  // A token may have been set before the plugin was added.
  const tokens = tokensOf(config, [], need, subject).filter(({ isWritten }) => isWritten);
  return [
    { ...(unseenIn(config, `uses ${need.module}`, subject) ?? lacking(config, need, subject)), tokens },
  ];
}

function usesIn(config: Item, need: Uses, skipped: string[]): Found[] {
  const names = (need.or ?? []).flatMap(({ module, beside }) =>
    !beside || mentions(config, beside) ? module : [],
  );
  if (need.by === "name") names.push(need.module);
  const isUse = (found: Found): boolean => {
    const { kind, text, reads = [] } = found.item;
    if (kind === "text" && text === need.module && need.at.length === 1) {
      const keyed = [found, ...holdersOf(found)].find(
        ({ key, parent }) => key && parent!.item.kind === "object",
      );
      if (keyed && keyed.key !== need.at[0]) return false;
    }
    if (kind === "text") return names.includes(text!);
    if (kind === "module" && need.by === "name") return names.includes(text!);
    if (text !== need.module) return false;
    if (Array.isArray(need.by)) return need.by.includes(reads[0]);
    return (
      kind === "call" &&
      holdersOf(found).some(
        ({ item }) => item.kind !== "code" || (item.members.length > 1 && item !== config),
      )
    );
  };
  // A file that is loaded for one purpose does not serve another.
  const root = need.file ? itemAt(config, need.at) : config;
  if (!root) return [];
  return itemsIn(root, [...skipped, ...(need.notUnder ?? [])]).filter(isUse);
}

/** A config may be a list of configs, or choose between some. These are the ones that were left out. */
function bareVariants(config: Item, uses: Found[], need: Uses): Item[] {
  if (need.at.length === 0 || need.by === "name") return [];
  const variants = targetsOf(config, need);
  const has = (variant: Item): Item[] => usesIn(variant, need, PARTIAL_KEYS).map(({ item }) => item);
  const isShared = uses.some(({ item }) => !variants.some((variant) => has(variant).includes(item)));
  return isShared ? [] : variants.filter((variant) => variant.kind === "object" && has(variant).length === 0);
}

/** The values that the keys of `need.at` start from. */
function targetsOf(config: Item, need: Uses): Item[] {
  const calls = callsIn(config, need.optionsOf ?? []);
  if (calls.length > 0) return calls.flatMap(valuesOf);
  if (need.at.length > 0) return variantsOf(config);
  // A function such as ESLint's `defineConfig` takes the entries as a list, or one by one.
  if (config.kind !== "call") return config.results?.flatMap((result) => targetsOf(result, need)) ?? [config];
  const isOneList = config.members.length === 1 && config.members[0].item.kind === "list";
  return isOneList ? valuesOf(config) : [{ ...config, kind: "list", results: undefined }];
}

const callsIn = (config: Item, names: string[]): Item[] =>
  itemsIn(config).flatMap(({ item }) =>
    item.kind === "call" && names.includes(item.reads?.at(-1) ?? "") ? item : [],
  );

function putInEach(config: Item, need: Uses, code: string, from?: string): Change[] | undefined {
  if (need.place === "instead" && itemAt(config, need.at)) return undefined;
  const changes = targetsOf(config, need).map((each) =>
    put(each, need.at, { code, from }, need.place ?? "last"),
  );
  return changes.length > 0 && changes.every((each) => each !== undefined) ? changes.flat() : undefined;
}

function entryOf({ entry, token: form }: Uses, { token }: Subject): string {
  if (token === "%" || !form || "key" in form) return entry;
  return withToken("entry" in form ? form.entry : `${entry}, ${form.extraEntry}`, token);
}

function byHand(need: Uses, subject: Subject): string {
  const list = need.at.length > 0 ? `"${need.at.join(".")}"` : "the end of the list of configs";
  const imported =
    need.by === "name" || need.file ? "" : `, with the line ${importLine("pipes", need.module)}`;
  return `add ${entryOf(need, subject)} to ${list}${imported || "."}`;
}

function lacking(config: Item, need: Uses, subject: Subject): Finding {
  const { token } = subject;
  const { file } = config;
  const changes = putInEach(
    config,
    need,
    entryOf(need, subject),
    need.by === "name" ? undefined : need.module,
  );
  const problem = doesNotUse(config, need.module, subject);
  if (!changes) return { status: "to do", says: `${problem} By hand, ${byHand(need, subject)}` };

  if (need.token && "key" in need.token && token !== "%") {
    changes.push(...(put(config, [need.token.key], { code: `"${token}"` }, "instead") ?? []));
  }
  if (need.file) {
    const path = join(dirname(file.path), need.file.name);
    if (isFile(path)) {
      const isRight = usesIn(subject.reader.read(path), { ...need, file: undefined }, []).length > 0;
      if (isRight) return { status: "to do", says: problem, changes };
      return { status: "to do", says: `${problem} By hand, have it load a file with ${need.file.code}` };
    }
    const code = need.file.code.replace(
      "pipes()",
      token === "%" ? "$&" : `pipes({ topicToken: "${token}" })`,
    );
    const text = `${importLine("pipes", need.module)}\n\n${code}\n`;
    changes.push(creation(path, text));
  }
  return { status: "to do", says: problem, changes };
}

/** A later entry may undo ours, as one that sets a parser does. */
function misplaced(config: Item, uses: Found[], need: Uses, { show }: Subject): Finding | undefined {
  const { after } = need;
  if (!after) return undefined;
  const holder = holdersOf(uses.at(-1)!).find(({ item }) => item.kind === "list" || item.kind === "call");
  if (!holder || (holder.key ?? "") !== (need.at.at(-1) ?? "")) return undefined;
  const list = holder.item;
  const index = list.members.findLastIndex(({ item }) => usesIn(item, need, []).length > 0);
  const undoes = ({ item }: Found): boolean => after.test([item.text, ...(item.reads ?? [])].join("."));
  if (
    !list.members
      .slice(index + 1)
      .some(({ item }) => itemsIn(item, ["rules", "parserOptions", "plugins"]).some(undoes))
  ) {
    return undefined;
  }
  const { start, end } = list.members[index];
  const moved = put(
    { ...list, kind: "list", results: undefined },
    [],
    { code: list.file.text.slice(start, end) },
    "last",
  );
  const says = `${show(config.file.path)} must list ${need.module} last.`;
  return { status: "to do", says, changes: moved && [removal(list, index), ...moved] };
}

function tokensOf(config: Item, uses: Found[], need: Uses, subject: Subject): TokenPlace[] {
  const { token: form } = need;
  const { path } = config.file;
  if (form && "key" in form) {
    const given = itemsIn(config).find(({ key }) => key === form.key)?.parent?.item;
    return [tokenIn(given ?? uses[0]?.parent?.parent?.item, form.key, path, subject)];
  }
  if (form && "extraEntry" in form) {
    const given = itemsIn(config).filter(({ key }) => key === "topicToken");
    const add = () => putInEach(config, need, withToken(form.extraEntry, subject.token));
    if (given.length === 0) return [tokenIn(undefined, "topicToken", path, subject, add)];
    return given.map(({ parent }) => tokenIn(parent!.item, "topicToken", path, subject));
  }
  if (Array.isArray(need.by)) return [];
  const others = itemsIn(config).filter(({ item }) => item.kind === "text" && BABELS_PLUGIN.test(item.text!));
  return [...uses, ...others].map((use) => tokenOfUse(use, subject));
}
