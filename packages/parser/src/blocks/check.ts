// Refuses what a block cannot translate. It reads the finished tree, so no speculative parse misleads it.
import type * as t from "@babel/types";
import { isPipeStep } from "../ast";
import { MAX_DEPTH } from "../depth";
import type { Errors } from "../errors";
import type { StockParser } from "../internals";
import { Resolver } from "../meaning/resolve";
import { Scopes, type NameUse } from "../meaning/scopes";
import { opensFrame, visitChildren } from "../meaning/walk";
import { asContext, hasStar, isForOfAnd, type ContextBlock, type ContextFunction } from "./ast";
import { usesInOwnInputs, usesOfNamesBeside, usesOutOfScope } from "./order";
import { awaitIn, branchThatGoesOn, holdsOperation, isOperation, listOf, yieldIn } from "./operations";
import { rulesOf, type BlockRules } from "./rules";

interface Barrier {
  place: string;
  fix: string;
}

/** What stands around a node, as far as it limits what a block may hold there. */
interface Nesting {
  /** The steps and operations that it will be nested in. */
  depth: number;
  /** The block that it belongs to. A function or a class inside a block is no part of it. */
  block?: BlockRules;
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
  const resolver = new Resolver(new Scopes(root));
  /** Each `await` and `yield` that stands in one of the forms of an operation. */
  const wellPlaced = new Set<t.Node | undefined>();

  function visit(node: t.Node, at: Nesting): void {
    if (isPipeStep(node)) at = deeper(node, at, errors.PipelineTooDeep);
    else if (at.block?.isFunction) checkInFunction(node, at);
    else if (at.block) at = checkInCalls(node, at);
    else if (hasStar(node) || isForOfAnd(node)) {
      parser.raise(errors.OperationOutsideBlock, node, { operator: operatorOf(node) });
    }
    if (at.block?.isFunction === false && node.type === "BlockStatement") return checkList(node.body, at);

    const context = asContext(node);
    visitChildren(node, (child, key) => {
      if (context && key === "body") visit(child, enter(context, at));
      else if (!at.block) visit(child, at);
      else if (opensFrame(node, key) || (key === "modifier" && "params" in node)) {
        visit(child, { depth: at.depth });
      } else if (isLoopHead(node, key, child)) checkLoopHead(child, node, at);
      else if (!at.block.isFunction || node.type === "DoExpression")
        visit(child, nestingOfChild(node, key, at));
      else visit(child, at);
    });
  }

  function enter(context: ContextBlock | ContextFunction, at: Nesting): Nesting {
    const block = rulesOf(context, resolver, parser, errors);
    const isNestedFunction = block.isFunction && at.block?.isFunction;
    const { depth } = isNestedFunction ? deeper(context as t.Node, at, errors.BlockTooDeep) : at;
    return { depth, block };
  }

  function deeper(node: t.Node, at: Nesting, error: Errors["BlockTooDeep"]): Nesting {
    if (at.depth >= MAX_DEPTH) throw parser.raise(error, node);
    return { ...at, depth: at.depth + 1 };
  }

  /** A block that means a function takes all of JavaScript, so only its operations can be at fault. */
  function checkInFunction(node: t.Node, at: Nesting): void {
    if (hasStar(node) || node.type === "ReturnStatement") refuseIfBarred(node, at);
    if (hasStar(node) && node.type === "VariableDeclaration" && node.kind !== "var") {
      refuseUses(usesOfNamesBeside(node), at);
    }
  }

  function checkInCalls(node: t.Node, at: Nesting): Nesting {
    const { refuse } = at.block!;
    switch (node.type) {
      case "AwaitExpression":
        if (!wellPlaced.has(node)) refuse(errors.BlockAwaitMisplaced, node);
        break;
      case "YieldExpression":
        if (!wellPlaced.has(node)) refuse(errors.BlockYieldMisplaced, node);
        break;
      case "ForOfStatement":
        if (node.await && !holdsOperation(node.body)) refuse(errors.BlockForAwait, node);
        if (holdsOperation(node)) refuseUses(usesInOwnInputs(node), at);
        break;
      case "VariableDeclaration":
        checkDeclaration(node, false, at);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        if (node.label || !(node.type === "BreakStatement" ? at.breakIsLost : at.continueIsLost)) break;
        refuse(errors.BlockLoopJump, node, JUMPS[node.type]);
    }
    if (isOperation(node)) {
      wellPlaced.add(awaitIn(node) ?? yieldIn(node));
      refuseIfBarred(node, at);
    }
    return node.type !== "BlockStatement" && holdsOperation(node)
      ? deeper(node, at, errors.BlockTooDeep)
      : at;
  }

  function checkDeclaration(node: t.VariableDeclaration, outlivesItsFunction: boolean, at: Nesting): void {
    if (node.kind === "var") at.block!.refuse(errors.BlockVar, node);
    if (
      node.kind === "await using" ||
      (node.kind === "using" && (outlivesItsFunction || isOperation(node)))
    ) {
      at.block!.refuse(errors.BlockUsing, node);
    }
  }

  /** A declaration in the head of a loop is no statement. Only a function's `for (;;)` may have `=*` there. */
  function checkLoopHead(head: t.VariableDeclaration, loop: t.Node, at: Nesting): void {
    const { isFunction } = at.block!;
    if (!isFunction) checkDeclaration(head, holdsOperation(loop), at);
    if (hasStar(head)) {
      const mayHaveStar = isFunction && loop.type === "ForStatement";
      refuseIfBarred(
        head,
        mayHaveStar ? at : { ...at, barrier: BARRIERS[loop.type] ?? BARRIERS.ForStatement },
      );
      if (mayHaveStar && head.kind !== "var") refuseUses(usesInOwnInputs(head), at);
    }
    visitChildren(head, (child) => visit(child, at));
  }

  function checkList(list: t.Statement[], at: Nesting): void {
    let { depth } = at;
    for (const statement of list) {
      visit(statement, { ...at, depth });
      depth += levelsAfter(statement);
    }
    if (at.barrier || depth === at.depth) return;
    refuseUses(usesOutOfScope(list), at);
    for (const statement of earlyUsings(list, false)) at.block!.refuse(errors.BlockUsing, statement);
  }

  function refuseIfBarred(operation: t.Node, { block, barrier }: Nesting): void {
    if (barrier)
      block!.refuse(errors.OperationMisplaced, operation, { operator: operatorOf(operation), ...barrier });
  }

  function refuseUses(uses: NameUse[], { block }: Nesting): void {
    for (const use of uses) block!.refuse(errors.BlockNameOutOfScope, use, { name: use.name });
  }

  visit(root, { depth: 0 });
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
