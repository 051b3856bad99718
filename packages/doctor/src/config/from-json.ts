// Reads JSON, with comments and trailing commas unless it is a package.json.
import { basename } from "node:path";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { FileFault, lineAt, memberFor, type ConfigFile, type Item, type Member } from "./item";

export function fromJson(file: ConfigFile): Item {
  const isStrict = basename(file.path) === "package.json";
  const errors: ParseError[] = [];
  const options = { disallowComments: isStrict, allowTrailingComma: !isStrict, allowEmptyContent: !isStrict };
  const tree = parseTree(file.text, errors, options);
  if (errors.length > 0) {
    const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    const line = lineAt(file.text, errors[0].offset);
    throw new FileFault(file.path, line, `This is not valid JSON: ${reason.toLowerCase()}.`);
  }

  const rangeOf = ({ offset, length }: Node) => ({ start: offset, end: offset + length });

  function memberOf(node: Node): Member {
    if (node.type !== "property") return memberFor(itemOf(node));
    const [key, value] = node.children!;
    return { key: key.value, item: itemOf(value), ...rangeOf(node) };
  }

  function itemOf(node: Node): Item {
    const common = { file, members: node.children?.map(memberOf) ?? [], ...rangeOf(node) };
    if (node.type === "object") return { kind: "object", ...common };
    if (node.type === "array") return { kind: "list", ...common };
    return { kind: "text", text: String(node.value), ...common };
  }

  return tree ? itemOf(tree) : { kind: "code", file, members: [], start: 0, end: 0 };
}
