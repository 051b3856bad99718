// Whether control can reach the end of a statement, as far as its form shows.
import * as t from "@babel/types";
import { hasStar, type ContextBlock, type ContextFunction } from "@pipe-adverbs/parser";
import { findNode, opensFrame, withoutParentheses } from "@pipe-adverbs/parser/meaning";

/**
 * Whether a type checker may know more than the form shows: that a `switch` has every case, or, in a function
 * that declares the type of its values, that a call never returns.
 */
export function typesMayRuleOutEnd(context: ContextBlock | ContextFunction): boolean {
  const returnsValue = (node: t.Node): boolean =>
    t.isReturnStatement(node) && !!node.argument && !hasStar(node);
  const isDeclared = "returnType" in context && context.returnType;
  return (
    !mayComplete(context.body, true) ||
    Boolean(isDeclared && findNode(context.body, returnsValue, opensFrame))
  );
}

/** @param trustsSwitches Whether to believe that a `switch` with no `default` has a case for every value. */
export function mayComplete(statement: t.Statement, trustsSwitches = false): boolean {
  const completes = (part: t.Statement): boolean => mayComplete(part, trustsSwitches);
  switch (statement.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return false;
    case "BlockStatement":
      return statement.body.every(completes);
    case "IfStatement":
      return !statement.alternate || completes(statement.consequent) || completes(statement.alternate);
    case "TryStatement": {
      const { block, handler, finalizer } = statement;
      return (
        (completes(block) || (!!handler && completes(handler.body))) && (!finalizer || completes(finalizer))
      );
    }
    case "LabeledStatement":
      return completes(statement.body) || hasBreak(statement, statement.label.name);
    case "SwitchStatement": {
      const { cases } = statement;
      const mayMiss = !trustsSwitches && cases.every(({ test }) => test);
      return mayMiss || hasBreak(statement) || (cases.at(-1)?.consequent ?? []).every(completes);
    }
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement": {
      const { test } = statement;
      const isEndless = !test || t.isBooleanLiteral(withoutParentheses(test), { value: true });
      return !isEndless || hasBreak(statement);
    }
    default:
      return true;
  }
}

/** Whether a `break` leaves `target`. */
function hasBreak(target: t.Statement, label?: string): boolean {
  const takesBreak = (node: t.Node): boolean =>
    node !== target && (t.isLoop(node) || t.isSwitchStatement(node));
  const found = findNode(
    target,
    (node) => t.isBreakStatement(node) && node.label?.name === label,
    (parent, key) => opensFrame(parent, key) || (!label && takesBreak(parent) && /^(body|cases)$/.test(key)),
  );
  return found !== undefined;
}
