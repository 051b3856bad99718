// A code path analyzer knows a branch or a loop only by the type of a node, and an `if` or a `while` in the
// tree would mislead every other rule. So the analyzer alone is shown those statements, where steps and
// blocks have their effect:
//
//   input |@maybe> body           input; if (?) body          so is the body of an adverb that is not ours
//   input |@map> body             input; while (?) body
//   const a =* x;  do* x;  …      …; if (?) return;           the modifier may never run the rest
//   @lazy function f() { … }      function f() { if (?) … }
//
// Guarded by test/code-paths.test.js.
import type { HostNode } from "@pipe-adverbs/stand-in";
import { loadFromEslint } from "../host";
import { adverbOf, modifierOf } from "../names";
import { isStep } from "../steps";
import { blockAround, isContextFunction } from "../tree/blocks";

export interface Analyzer {
  enterNode(node: HostNode): void;
  leaveNode(node: HostNode): void;
}

/** ESLint's analyzer hands each node on to the rules, through `original`. */
type EslintAnalyzer = Analyzer & { original: Analyzer };

const NO_RULES: Analyzer = { enterNode() {}, leaveNode() {} };

export function patchCodePathAnalyzer(): void {
  const prototype: EslintAnalyzer = loadFromEslint(
    "./lib/linter/code-path-analysis/code-path-analyzer.js",
  ).prototype;
  const { enterNode, leaveNode } = prototype;

  function hiddenFromRules(analyzer: EslintAnalyzer): Analyzer {
    const hidden = (method: Analyzer["enterNode"]) => (node: HostNode) => {
      const { original } = analyzer;
      analyzer.original = NO_RULES;
      method.call(analyzer, node);
      analyzer.original = original;
    };
    return { enterNode: hidden(enterNode), leaveNode: hidden(leaveNode) };
  }

  prototype.enterNode = function (node) {
    if (affectsFlow(node)) showFlowBefore(node, hiddenFromRules(this));
    enterNode.call(this, node);
  };
  prototype.leaveNode = function (node) {
    leaveNode.call(this, node);
    if (affectsFlow(node)) showFlowAfter(node, hiddenFromRules(this));
  };
}

/** @param showsLoop Whether to show a body that runs for each item as a loop. Otherwise it is a branch. */
export function showFlowBefore(
  node: HostNode,
  analyzer: Analyzer,
  showsLoop: (body: HostNode) => boolean = () => true,
): void {
  if (!mayBeSkipped(node)) return;
  const isLoop = isStep(node.parent) && adverbOf(node.parent)?.iteratesInput && showsLoop(node);
  openStatements.set(node, open(isLoop ? "WhileStatement" : "IfStatement", node, analyzer));
}

export function showFlowAfter(node: HostNode, analyzer: Analyzer): void {
  if (isOperation(node)) {
    const alwaysReturns =
      node.keyword?.startsWith("return") && modifierOf(blockAround(node)!)?.isFunctionLike;
    const branch = alwaysReturns ? undefined : open("IfStatement", node, analyzer);
    visit({ ...placeOf(node), type: "ReturnStatement", argument: null }, analyzer);
    if (branch) close(branch, analyzer);
  }
  if (mayBeSkipped(node)) close(openStatements.get(node)!, analyzer);
}

/** By a body, the statement that the analyzer has been shown around it. */
const openStatements = new WeakMap<HostNode, HostNode>();

function affectsFlow(node: HostNode): boolean {
  return mayBeSkipped(node) || isOperation(node);
}

/** Whether `node` is a body that its adverb or modifier may never run. */
function mayBeSkipped(node: HostNode): boolean {
  const { parent } = node;
  if (parent?.body !== node) return false;
  if (isStep(parent)) return !adverbOf(parent)?.isPlain;
  // The body of `in @modifier { … }` has a code path of its own.
  return isContextFunction(parent) && !modifierOf(parent)?.isFunctionLike;
}

function isOperation(node: HostNode): boolean {
  if (node.type === "VariableDeclaration") return Boolean(node.star) && node.parent.left !== node;
  if (node.type === "AwaitExpression") return blockAround(node) !== undefined;
  return node.type === "ContextStatement" || node.type === "ContextAwait";
}

/** Enters an `if` or a `while`, as far as the start of its body. */
function open(type: string, node: HostNode, analyzer: Analyzer): HostNode {
  const statement: HostNode = { ...placeOf(node), type };
  const part = (type: string) => ({ ...placeOf(node), type, parent: statement, body: [] });
  statement.test = part("TopicReference");
  statement.consequent = statement.body = part("BlockStatement");
  analyzer.enterNode(statement);
  visit(statement.test, analyzer);
  analyzer.enterNode(statement.body);
  return statement;
}

function close(statement: HostNode, analyzer: Analyzer): void {
  analyzer.leaveNode(statement.body);
  analyzer.leaveNode(statement);
}

function visit(node: HostNode, analyzer: Analyzer): void {
  analyzer.enterNode(node);
  analyzer.leaveNode(node);
}

/** A neutral parent stands between, since a real one such as a loop would check which of its parts it meets. */
function placeOf(node: HostNode) {
  return { range: node.range, loc: node.loc, parent: { type: "ContextStatement", parent: node.parent } };
}
