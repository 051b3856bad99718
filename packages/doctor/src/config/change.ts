// Works out the changes of text that put a value into a config. Nothing here writes a file.
import {
  isPlainObject,
  isProgram,
  propertyOf,
  valuesOf,
  type ConfigFile,
  type Item,
  type Range,
} from "./item";
import { isInstalled } from "./read";

export interface Change extends Range {
  file: ConfigFile;
  text: string;
  /** Whether it fills an empty list or object, so that a second such change needs a comma. */
  isFirst?: boolean;
}

/** Whether a value replaces the one that is there, or joins a list. */
export type Place = "instead" | "first" | "last";

/** A value, written as JavaScript. If it has `from`, the name `pipes` in it is that module's default export. */
export interface Value {
  code: string;
  from?: string;
}

export const insertion = (file: ConfigFile, at: number, text: string): Change => ({
  file,
  start: at,
  end: at,
  text,
});

export const creation = (path: string, text: string): Change =>
  insertion({ path, text: "", syntax: "module", isNew: true }, 0, text);

/** Puts `value` under the keys of `path`. Gives nothing where the config is built in a way that hides the place. */
export function put(target: Item, path: string[], value: Value, place: Place): Change[] | undefined {
  const changes = valuesOf(target).map((item) => putInto(item, path, value, place));
  return changes.every((each) => each !== undefined) ? changes.flat() : undefined;
}

function putInto(item: Item, path: string[], value: Value, place: Place): Change[] | undefined {
  const { file, start, end, kind } = item;
  if (isInstalled(file.path)) return undefined;
  const [key, ...rest] = path;
  const inner = path.length > 0 && propertyOf(item, key);
  if (inner) return put(inner, rest, value, place);

  const { code, imports } = writtenIn(file, value);
  if (path.length > 0) {
    // A new list would replace any that a spread brings.
    if (place === "instead" ? kind !== "object" : !isPlainObject(item)) return undefined;
    return [...imports, ...addProperty(item, path, place === "instead" ? code : `[${code}]`)];
  }
  if (place === "instead") return [...imports, { file, start, end, text: code }];
  if (kind === "list") return [...imports, ...addMember(item, code, place)];
  if (kind !== "text") return undefined;
  return [...imports, { file, start, end, text: `[${JSON.stringify(item.text)}, ${code}]` }];
}

export function importLine(name: string, module: string, syntax: ConfigFile["syntax"] = "module"): string {
  return syntax === "module" ? `import ${name} from "${module}";` : `const ${name} = require("${module}");`;
}

function writtenIn(file: ConfigFile, { code, from }: Value): { code: string; imports: Change[] } {
  if (!isProgram(file)) return { code: code.replace(/([{,] )(\w+):/g, '$1"$2":'), imports: [] };
  if (!from) return { code, imports: [] };
  const [known] = [...file.names!].find(([, module]) => module === from) ?? [];
  const name = known ?? (file.names!.has("pipes") ? "pipeAdverbs" : "pipes");
  const line = `${importLine(name, from, file.syntax)}\n${file.isNew ? "\n" : ""}`;
  return {
    code: code.replace(/\bpipes(?=[.(])/g, name),
    imports: known ? [] : [insertion(file, file.importsAt!, line)],
  };
}

function addProperty(object: Item, [key, ...rest]: string[], code: string): Change[] {
  const { file } = object;
  if (file.syntax === "toml") {
    if (rest.length === 0) return [insertion(file, object.start, `${key} = ${code}\n`)];
    return [insertion(file, object.end, `\n[${key}]\n${rest.join(".")} = ${code}\n`)];
  }
  const written = (name: string): string =>
    file.syntax !== "json" && /^\w+$/.test(name) ? name : JSON.stringify(name);
  const property = `${written(key)}: ${rest.reduceRight((inner, name) => `{ ${written(name)}: ${inner} }`, code)}`;
  if (file.syntax === "yaml") return [insertion(file, object.start, `${property}\n`)];
  return addMember(object, property, "last");
}

/** The new member gets a line of its own if its neighbour has one. */
function addMember({ file, members, kind, end }: Item, code: string, place: Place): Change[] {
  const { text } = file;
  const neighbour = members.at(place === "first" ? 0 : -1);
  if (!neighbour) {
    if (!/[)\]}]/.test(text[end - 1])) return [insertion(file, end, ` [${code}]`)];
    return [{ ...insertion(file, end - 1, kind === "object" ? ` ${code} ` : code), isFirst: true }];
  }
  const lineStart = text.lastIndexOf("\n", neighbour.start) + 1;
  const indent = text.slice(lineStart, neighbour.start);
  const [after, comma] = /^(\s*,)?[ \t]*(?:\/\/.*|#.*)?\r?\n/.exec(text.slice(neighbour.end)) ?? [];
  const isDashed = /^\s*- +$/.test(indent);
  const hasOwnLine = isDashed || (indent.trim() === "" && after !== undefined);

  if (place === "first") {
    if (!hasOwnLine) return [insertion(file, neighbour.start, `${code}, `)];
    return [insertion(file, lineStart, `${indent}${code}${isDashed ? "" : ","}\n`)];
  }
  if (!hasOwnLine) return [insertion(file, neighbour.end, `, ${code}`)];
  if (isDashed || !comma) return [insertion(file, neighbour.end, `${isDashed ? "" : ","}\n${indent}${code}`)];
  return [insertion(file, neighbour.end + after!.length, `${indent}${code},\n`)];
}

/** Takes a member out of a list, with the comma after it. */
export function removal(list: Item, index: number): Change {
  return { file: list.file, start: list.members[index].start, end: list.members[index + 1].start, text: "" };
}

/** The changes of one file in their order, each once. Of two that overlap, the later waits for the next run. */
export function inOrder(all: Change[]): Change[] {
  const changes: Change[] = [];
  const distinct = new Map(
    all
      .filter(({ file, start, end, text }) => file.text.slice(start, end) !== text)
      .map((change) => [`${change.start} ${change.text}`, change]),
  );
  for (const change of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = changes.at(-1);
    if (last?.isFirst && change.isFirst && last.start === change.start) {
      changes[changes.length - 1] = { ...last, text: `${last.text.trimEnd()}, ${change.text.trimStart()}` };
    } else if (change.start >= (last?.end ?? 0)) {
      changes.push(change);
    }
  }
  return changes;
}
