// `istanbul ignore next` before a pipeline, an operator or a body covers that body. Hints are found by
// position, because Babel attaches one before an operator to the input, and `compile` attaches none.
import type { BabelFile } from "@babel/core";
import type * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { copyOf, isCoverageHint, uncounted } from "./kinds";

/** Keeps generated code out of a coverage report that is made through a source map. */
export function hiddenIn<Node extends t.Node>(file: BabelFile | undefined, node: Node, part?: "else"): Node {
  return file?.opts.sourceMaps ? uncounted(node, part) : node;
}

export class CoverageHints {
  private readonly hints: t.Comment[];

  constructor(private readonly file: BabelFile) {
    this.hints = file.ast.comments?.filter(isCoverageHint) ?? [];
  }

  onBodyOf(step: PipeStep): t.Comment[] {
    if (this.hints.length === 0) return [];
    const { input, body } = partsOf(step);
    const inOperator = this.hints.filter(({ start }) => input.end! <= start! && start! < body.start!);
    return [...this.before(step), ...inOperator.map(copyOf)].slice(0, 1);
  }

  before(node: t.Node): t.Comment[] {
    const { code, ast } = this.file;
    const hint = this.hints.findLast(({ end }) => end! <= node.start!);
    if (!hint || !code) return [];
    // With `startIndex`, positions count from there.
    const gap = code.slice(hint.end! - ast.start!, node.start! - ast.start!);
    return /^[\s(]*$/.test(gap) ? [copyOf(hint)] : [];
  }
}
