// Prettier's own printer, taught about pipelines and context blocks.
//
// Prettier has no API for extending a language, so the plugin leans on its internals in three places:
// - this file wraps the estree printer and its comment handlers;
// - tree.ts disguises our nodes as standard ones, to get their layout and parentheses;
// - print-block.ts swaps one word in what the estree printer gives.
// The "layout" tests in test/plugin.test.js and test/blocks.test.js guard all three, and the repository's
// test/installed/prettier.test.js tries the oldest and the newest Prettier.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { AstPath, ParserOptions, Printer } from "prettier";
import { printer as docPrinter } from "prettier/doc";
import { printers } from "prettier/plugins/estree";
import { commentHandlers, type CommentContext } from "./comments";
import { locateOverflow, standIns } from "./depth";
import { isContext, isPipeline, isStep } from "./node-kinds";
import { printBlockSyntax } from "./print-block";
import { printPipeline, printStep } from "./print-pipeline";

const stock = printers.estree as Required<Printer<HostNode>>;

export const printer: Printer<HostNode> = {
  ...stock,
  print(path, options, print, args) {
    const { node } = path;
    const printStock = (printChild: typeof print) => stock.print(path, options, printChild, args);
    try {
      if (node.isTopic) return node.name;
      if (isPipeline(node)) return printPipeline(path, print, stockAddsParentheses(path, options));
      if (isStep(node) && !isIgnored(node)) return printStep(path, print);
      return printBlockSyntax(path, options, print, printStock);
    } catch (error) {
      // Only the root has a stand-in, and there the stack has room again.
      const standIn = standIns.get(node);
      throw standIn ? locateOverflow(error, standIn) : error;
    }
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

/** Older releases of Prettier look for `prettier-ignore` only in their own `print`, which a step skips. */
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
