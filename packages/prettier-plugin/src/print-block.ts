// Most of a block's syntax is standard syntax with one word changed, and is laid out as that is.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { AstPath, Doc, ParserOptions, Printer } from "prettier";
import { builders } from "prettier/doc";
import { isContext } from "./node-kinds";

const { group, indent, line } = builders;

type Print = Parameters<Printer<HostNode>["print"]>[2];
type PrintStock = (printChild: Print) => Doc;

/** Prints a context block, a context function or an operation. Any other node is left to `printStock`. */
export function printBlockSyntax(
  path: AstPath<HostNode>,
  { semi }: ParserOptions<HostNode>,
  print: Print,
  printStock: PrintStock,
): Doc {
  const { node } = path;
  const replacing = (word: string, replacement: Doc) => printReplacing(word, replacement, print, printStock);
  if (isContext(node)) {
    const modifier = ["@", print("modifier"), " "];
    if (node.type === "DoExpression") return ["in ", modifier, print("body")];
    return replacing("function", [modifier, "function"]);
  }
  if (node.type === "ReturnStatement" && node.star) return replacing("return", node.keyword);
  if (node.type === "VariableDeclarator" && node.operator) {
    return [node.isJoined ? "and " : "", replacing("=", node.operator)];
  }
  if (node.type === "VariableDeclaration" && node.star && node.declarations.length > 1) {
    const [first, ...joined] = path.map(() => print(), "declarations");
    const end = semi && path.key !== "left" && path.key !== "init" ? ";" : "";
    return group([node.kind, " ", indent([first, joined.map((declarator) => [line, declarator])]), end]);
  }
  return printStock(print);
}

/** Replaces `word` where Prettier prints it for the node itself, and not for a child. */
function printReplacing(word: string, replacement: Doc, print: Print, printStock: PrintStock): Doc {
  const children = new Set<Doc>();
  const printed = printStock((...args) => {
    const child = print(...args);
    children.add(child);
    return child;
  });

  function replace(doc: Doc): Doc {
    if (!doc || children.has(doc)) return doc;
    if (Array.isArray(doc)) return doc.map(replace);
    if (typeof doc !== "string") return "contents" in doc ? { ...doc, contents: replace(doc.contents) } : doc;
    const [before, after] = doc.split(word);
    return doc.trim() === word ? [before, replacement, after] : doc;
  }
  return replace(printed);
}
