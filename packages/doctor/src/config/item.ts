// One tree for every config, whether it is JSON, YAML, TOML or a program, and the ways to search it.

export interface ConfigFile {
  path: string;
  text: string;
  syntax: "json" | "yaml" | "toml" | "module" | "commonjs";
  /** Whether it is only proposed, and not on disk. */
  isNew?: boolean;
  /** Of a program: the names at its top level, each with the module whose default export it is, if any. */
  names?: Map<string, string | undefined>;
  /** Of a program: where an import can go. */
  importsAt?: number;
}

export interface Range {
  start: number;
  end: number;
}

export interface Item extends Range {
  /**
   * A `text` is a string, a number or a boolean. A `module` is an import of a package, and a `call` is a call of
   * one. `unread` is an import that could not be followed. Any other part of a program is `code`.
   */
  kind: "text" | "list" | "object" | "module" | "call" | "unread" | "code";
  /** The value of a text, or the name of a module. */
  text?: string;
  /** The properties that were read from a module, as in `pipes.configs.recommended`. */
  reads?: string[];
  /** What it holds. A variable or a shared config is replaced by what that holds. */
  members: Member[];
  /** What it may stand for, if it is a function, a condition, or a wrapper such as `defineConfig(…)`. */
  results?: Item[];
  file: ConfigFile;
}

/** Its range is where it stands in its parent, key and all. The item may be written elsewhere. */
export interface Member extends Range {
  key?: string;
  item: Item;
}

/** An item, with the way to it from the root. */
export interface Found {
  item: Item;
  key?: string;
  parent?: Found;
}

/** A mistake in a file, which the user has to mend before that file can be judged. */
export class FileFault extends Error {
  constructor(
    readonly path: string,
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

export const isProgram = ({ syntax }: ConfigFile): boolean => syntax === "module" || syntax === "commonjs";

export const memberFor = (item: Item, key?: string): Member => ({
  key,
  item,
  start: item.start,
  end: item.end,
});

export const valuesOf = (item: Item): Item[] => item.results?.flatMap(valuesOf) ?? [item];

/** The values of a config that may also be a list of configs. */
export const variantsOf = (config: Item): Item[] =>
  valuesOf(config).flatMap((value) =>
    value.kind === "list" ? value.members.flatMap(({ item }) => variantsOf(item)) : value,
  );

/** The value under `key` in an object, or in one that it spreads. */
export function propertyOf(item: Item, key: string): Item | undefined {
  const members = valuesOf(item).flatMap((value) => (value.kind === "object" ? value.members : []));
  for (const member of members.toReversed()) {
    const found = member.key === undefined ? propertyOf(member.item, key) : member.key === key && member.item;
    if (found) return found;
  }
  return undefined;
}

export const itemAt = (item: Item, path: string[]): Item | undefined =>
  path.reduce<Item | undefined>((parent, key) => parent && propertyOf(parent, key), item);

/** Whether it is an object whose keys can all be seen. */
export const isPlainObject = (item: Item): boolean =>
  valuesOf(item).every(
    ({ kind, members }) =>
      kind === "object" && members.every((member) => member.key !== undefined || isPlainObject(member.item)),
  );

/** Each item in `root`, once, in the order of the text. What stands under a key in `skipped` is left out. */
export function itemsIn(root: Item, skipped: string[] = []): Found[] {
  const all = new Map<Item, Found>();
  function visit(found: Found): void {
    if (all.has(found.item) || skipped.includes(found.key ?? "")) return;
    all.set(found.item, found);
    for (const { item, key } of found.item.members) visit({ item, key, parent: found });
  }
  visit({ item: root });
  return [...all.values()];
}

/** The items that hold `found`, from the nearest outwards. */
export const holdersOf = ({ parent }: Found): Found[] => (parent ? [parent, ...holdersOf(parent)] : []);

export const textsIn = (root: Item | undefined): string[] =>
  root ? itemsIn(root).flatMap(({ item }) => (item.kind === "text" ? item.text! : [])) : [];

/** Whether the config imports this module, or has its name in a string. */
export const mentions = (config: Item, module: string): boolean =>
  itemsIn(config).some(({ item }) => item.text === module);

/** Whether any key or string of these configs contains `wanted`. */
export const hasText = (configs: Item[], wanted: string): boolean =>
  configs
    .flatMap((config) => itemsIn(config))
    .some(({ key, item }) => key?.includes(wanted) || item.text?.includes(wanted));
