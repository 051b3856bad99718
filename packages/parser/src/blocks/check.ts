// Refuses what a block cannot translate. It reads the finished tree, so no speculative parse misleads it.
import type * as t from "@babel/types";
import { isPipeStep } from "../ast";
import { MAX_DEPTH } from "../depth";
import type { Errors } from "../errors";
import type { StockParser } from "../internals";
import type { NameUse } from "../meaning/scopes";
import { opensFrame, visitChildren } from "../meaning/walk";
import { asContext, hasStar, isForOfAnd } from "./ast";
import { usesInOwnInputs, usesOutOfScope } from "./order";
import { awaitIn, branchThatGoesOn, holdsOperation, isOperation, listOf, yieldIn } from "./operations";

interface Barrier {
  place: string;
  fix: string;
}

/** What stands around a node, as far as it limits what a block may hold there. */
interface Nesting {
  /** The steps and operations that it will be nested in. */
  depth: number;
  inBlock: boolean;
  /** The nearest construct around it that can hold no operation. */
  barrier?: Barrier;
  /** Whether the target of an unlabelled `break`, or `continue`, is a loop that the modifier runs. */
  breakIsLost?: boolean;
  continueIsLost?: boolean;
}

const BARRIERS: Partial<Record<t.Node["type"], Barrier>> = {
  SwitchStatement: { place: "a `switch`", fix: "Write `if` and `else`" },
  ForStatement: { place: "`for (;;)`", fix: "Write `while` or `for…of`" },
  ForInStatement: { place: "`for…in`", fix: "Write `for (const key of Object.keys(object))`" },
  DoWhileStatement: { place: "`do…while`", fix: "Write `while`" },
  WithStatement: { place: "`with`", fix: "Read the object's properties by name" },
  LabeledStatement: { place: "a labelled statement", fix: "Remove the label" },
  DoExpression: { place: "a `do` expression", fix: "Move it out, to a statement of the block" },
};
const FINALLY: Barrier = { place: "`finally`", fix: "Move it into the `try`, or after the whole statement" };
const FOR_AWAIT: Barrier = {
  place: "`for await`",
  fix: "Write `for…of`, under a modifier that reads async iterables, such as `AsyncIterator`",
};

const JUMPS = {
  BreakStatement: { keyword: "break", fix: "Write `while` with a condition that ends it, or use `return`" },
  ContinueStatement: { keyword: "continue", fix: "Put the rest of the loop's body in an `if`" },
};

export function checkBlocks(root: t.Node, parser: StockParser, errors: Errors): void {
  /** Each `await` and `yield` that stands in one of the forms of an operation. */
  const wellPlaced = new Set<t.Node | undefined>();

  function visit(node: t.Node, at: Nesting): void {
    if (isPipeStep(node)) at = deeper(node, at, errors.PipelineTooDeep);
    else if (at.inBlock) at = checkInBlock(node, at);
    else if (hasStar(node) || isForOfAnd(node)) {
      parser.raise(errors.OperationOutsideBlock, node, { operator: operatorOf(node) });
    }
    if (at.inBlock && node.type === "BlockStatement") return checkList(node.body, at);

    const context = asContext(node);
    visitChildren(node, (child, key) => {
      if (context && key === "body") visit(child, { depth: at.depth, inBlock: true });
      else if (!at.inBlock) visit(child, at);
      else if (opensFrame(node, key) || (key === "modifier" && "params" in node)) {
        visit(child, { depth: at.depth, inBlock: false });
      } else if (isLoopHead(node, key, child)) checkLoopHead(child, node, at);
      else visit(child, nestingOfChild(node, key, at));
    });
  }

  function deeper(node: t.Node, at: Nesting, error: Errors["BlockTooDeep"]): Nesting {
    if (at.depth >= MAX_DEPTH) throw parser.raise(error, node);
    return { ...at, depth: at.depth + 1 };
  }

  function checkInBlock(node: t.Node, at: Nesting): Nesting {
    switch (node.type) {
      case "AwaitExpression":
        if (!wellPlaced.has(node)) parser.raise(errors.BlockAwaitMisplaced, node);
        break;
      case "YieldExpression":
        if (!wellPlaced.has(node)) parser.raise(errors.BlockYieldMisplaced, node);
        break;
      case "ForOfStatement":
        if (node.await && !holdsOperation(node.body)) parser.raise(errors.BlockForAwait, node);
        if (holdsOperation(node)) usesInOwnInputs(node).forEach(refuseUse);
        break;
      case "VariableDeclaration":
        checkDeclaration(node, false);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        if (node.label || !(node.type === "BreakStatement" ? at.breakIsLost : at.continueIsLost)) break;
        parser.raise(errors.BlockLoopJump, node, JUMPS[node.type]);
    }
    if (isOperation(node)) {
      wellPlaced.add(awaitIn(node) ?? yieldIn(node));
      if (at.barrier)
        parser.raise(errors.OperationMisplaced, node, { operator: operatorOf(node), ...at.barrier });
    }
    return node.type !== "BlockStatement" && holdsOperation(node)
      ? deeper(node, at, errors.BlockTooDeep)
      : at;
  }

  function checkDeclaration(node: t.VariableDeclaration, outlivesItsFunction: boolean): void {
    if (node.kind === "var") parser.raise(errors.BlockVar, node);
    if (
      node.kind === "await using" ||
      (node.kind === "using" && (outlivesItsFunction || isOperation(node)))
    ) {
      parser.raise(errors.BlockUsing, node);
    }
  }

  /** A declaration in the head of a loop is no statement, and so no operation. */
  function checkLoopHead(head: t.VariableDeclaration, loop: t.Node, at: Nesting): void {
    checkDeclaration(head, holdsOperation(loop));
    if (hasStar(head))
      parser.raise(errors.OperationMisplaced, head, { operator: "=*", ...BARRIERS.ForStatement! });
    visitChildren(head, (child) => visit(child, at));
  }

  function checkList(list: t.Statement[], at: Nesting): void {
    let { depth } = at;
    for (const statement of list) {
      visit(statement, { ...at, depth });
      depth += levelsAfter(statement);
    }
    if (at.barrier || depth === at.depth) return;
    usesOutOfScope(list).forEach(refuseUse);
    for (const statement of earlyUsings(list, false)) parser.raise(errors.BlockUsing, statement);
  }

  function refuseUse(use: NameUse): void {
    parser.raise(errors.BlockNameOutOfScope, use, { name: use.name });
  }

  visit(root, { depth: 0, inBlock: false });
}

function isLoopHead(parent: t.Node, key: string, child: t.Node): child is t.VariableDeclaration {
  return child.type === "VariableDeclaration" && parent.type.startsWith("For") && key !== "body";
}

function nestingOfChild(parent: t.Node, key: string, at: Nesting): Nesting {
  switch (parent.type) {
    case "TryStatement":
      return key === "finalizer" ? { ...at, barrier: FINALLY } : at;
    case "SwitchStatement":
      return { ...at, barrier: BARRIERS.SwitchStatement, breakIsLost: false };
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement": {
      const barrier = "await" in parent && parent.await ? FOR_AWAIT : (BARRIERS[parent.type] ?? at.barrier);
      const isLost = !barrier && holdsOperation(parent);
      return { ...at, barrier, breakIsLost: isLost, continueIsLost: isLost };
    }
    default:
      return parent.type in BARRIERS ? { ...at, barrier: BARRIERS[parent.type] } : at;
  }
}

/** The statements of an early exit's other branch, if the statements after it join their list. */
function listThatGoesOn(statement: t.Statement): t.Statement[] {
  const branch = statement.type === "IfStatement" && branchThatGoesOn(statement);
  const other = branch ? statement[branch] : undefined;
  return other && holdsOperation(other) ? listOf(other) : [];
}

/** How much deeper than a statement the next one is nested. */
function levelsAfter(statement: t.Statement): number {
  if (!holdsOperation(statement)) return 0;
  return listThatGoesOn(statement).reduce((levels, inner) => levels + levelsAfter(inner), 1);
}

/** Each `using` before an operation of the list, or at the end of a branch that the list goes on in. */
function earlyUsings(list: t.Statement[], isBranch: boolean): t.Statement[] {
  const last = list.findLastIndex(holdsOperation);
  return list.flatMap((statement, index) => {
    if (statement.type === "VariableDeclaration" && statement.kind === "using") {
      return (isBranch ? index > last : index < last) ? [statement] : [];
    }
    return isBranch || index < list.length - 1 ? earlyUsings(listThatGoesOn(statement), true) : [];
  });
}

function operatorOf(operation: t.Node): string {
  const pause = yieldIn(operation);
  if (pause) return pause.delegate ? "yield*" : "yield";
  if (operation.type === "ReturnStatement") return hasStar(operation) ? "return*" : "return";
  if (operation.type === "ForOfStatement") return "and";
  if (awaitIn(operation)) return "await";
  return operation.type === "VariableDeclaration" ? "=*" : "do*";
}
