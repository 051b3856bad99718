// Prettier's own printer, taught about pipelines and context blocks.
import type { AstPath, ParserOptions, Printer } from "prettier";
import { printer as docPrinter } from "prettier/doc";
import { printers } from "prettier/plugins/estree";
import { commentHandlers, type CommentContext } from "./comments";
import { isContext, isPipeline, isStep } from "./node-kinds";
import { printBlockSyntax } from "./print-block";
import { printPipeline, printStep } from "./print-pipeline";
import type { HostNode } from "@pipe-adverbs/stand-in";

const stock = printers.estree as Required<Printer<HostNode>>;

export const printer: Printer<HostNode> = {
  ...stock,
  print(path, options, print, args) {
    if (path.node.isTopic) return path.node.name;
    if (isPipeline(path.node)) return printPipeline(path, print, stockAddsParentheses(path, options));
    const printStock = (printChild: typeof print) => stock.print(path, options, printChild, args);
    if (isStep(path.node) && !isIgnored(path.node)) return printStep(path, print);
    return printBlockSyntax(path, options, print, printStock);
  },
  getVisitorKeys(node, nonTraversableKeys) {
    if (isPipeline(node)) return ["left", "steps", "right"];
    if (isContext(node)) return ["modifier", ...stock.getVisitorKeys(node, nonTraversableKeys)];
    return isStep(node) ? ["adverb", "binding", "body"] : stock.getVisitorKeys(node, nonTraversableKeys);
  },
  canAttachComment(node, ancestors) {
    return !node.isSynthetic && stock.canAttachComment(node, ancestors);
  },
  handleComments: {
    ...stock.handleComments,
    ownLine: handlerFor("ownLine"),
    endOfLine: handlerFor("endOfLine"),
    remaining: handlerFor("remaining"),
  },
};

/** Older releases of Prettier look for this comment only in their own `print`. */
function isIgnored({ comments = [] }: HostNode): boolean {
  return comments.some(({ value }: HostNode) => value.trim() === "prettier-ignore");
}

/** Prettier does not export its rules for parentheses, so have it print the node with empty operands. */
function stockAddsParentheses(path: AstPath<HostNode>, options: ParserOptions<HostNode>): boolean {
  const skeleton = stock.print(path, options, () => "");
  return docPrinter.printDocToString(skeleton, options).formatted.startsWith("(");
}

/** The estree printer's handlers take one context object, whatever Prettier's types say. */
function handlerFor(placement: keyof typeof commentHandlers) {
  const stockHandler = stock.handleComments[placement] as (context: CommentContext) => boolean;
  return (context: CommentContext) => commentHandlers[placement](context) || stockHandler(context);
}
