// Reads the little of YAML and TOML that configs need: the keys at the top or in a TOML table, each with a
// value or a list of values. All the values in anything deeper are read as one list.
import { memberFor, type ConfigFile, type Item } from "./item";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'[^'\n]*')|(?<=^|\s)#.*/gm;
const KEY_OR_TABLE = {
  yaml: /^["']?(?<key>\w[\w-]*)["']?[ \t]*:/gm,
  toml: /^[ \t]*(?:["']?(?<key>[\w.-]+)["']?[ \t]*=|\[+(?<table>[\w.-]+)\]+.*\r?\n?)/gm,
};
const VALUE = /"((?:\\.|[^"\\\n])*)"|'([^'\n]*)'|(?!-\s)([^\s,[\]{}]+)/g;

export function fromLines(file: ConfigFile): Item {
  const text = file.text.replace(STRING_OR_COMMENT, (all, string) => string ?? " ".repeat(all.length));
  const heads = [...text.matchAll(KEY_OR_TABLE[file.syntax as "yaml" | "toml"])];
  const objectAt = (start: number): Item => ({ kind: "object", file, members: [], start, end: text.length });

  function valueIn(start: number, end: number): Item {
    const written = text.slice(start, end);
    const values = [...written.matchAll(VALUE)].map((match): Item => {
      const range = { start: start + match.index, end: start + match.index + match[0].length };
      return { kind: "text", text: match[1] ?? match[2] ?? match[3], file, members: [], ...range };
    });
    if (values.length === 1 && !/^\s*(\[|-\s)/.test(written)) return values[0];
    const range = { start: end - written.trimStart().length, end: start + written.trimEnd().length };
    return { kind: "list", file, members: values.map((value) => memberFor(value)), ...range };
  }

  const root = objectAt(heads[0]?.index ?? 0);
  let table = root;
  heads.forEach(({ 0: head, index, groups }, position) => {
    const start = index + head.length;
    if (groups!.table) root.members.push(memberFor((table = objectAt(start)), groups!.table));
    else
      table.members.push(memberFor(valueIn(start, heads[position + 1]?.index ?? text.length), groups!.key));
  });
  return root;
}
