// Writes a loop that pauses before the statement that it is in. What the statement runs earlier goes
// into constants, so that the order stays the same:
//
//     return { id: nextId(), users: ids |@map> await load(%) };
//
//     const operand_1 = nextId();
//     let result_2;
//     { const input = ids; …; result_2 = results; }
//     return { id: operand_1, users: result_2 };
import * as t from "@babel/types";
import { marked, visitChildren } from "@pipe-adverbs/parser/meaning";
import { counted, ownConstant, scaffolding, variables } from "../loops/site";
import { uniqueName, type Job } from "../lowering/place";
import { assign, blockReturning, unnamed } from "../nodes";
import { firstLoopIn } from "./first-loop";
import { statementsOf, type LoopCall } from "./loop-call";

/** Inner loops go first, since an outer one may move only once they have. */
export function inlineLoops(node: t.Node, job: Job): void {
  // New statements would change the value of a `do`, and under `with` a call's name may give it a `this`.
  if (t.isDoExpression(node) || t.isWithStatement(node)) return;
  visitChildren(node, (child) => inlineLoops(child, job));

  const withLoops = (statement: t.Statement): t.Statement[] => [...takeLoops(statement, job), statement];
  if (t.isBlockStatement(node) || t.isProgram(node)) node.body = node.body.flatMap(withLoops);
  else if (t.isSwitchCase(node)) node.consequent = node.consequent.flatMap(withLoops);
  else if (t.isArrowFunctionExpression(node) && t.isExpression(node.body)) {
    if (!firstLoopIn(node.body, job)) return;
    node.body = blockReturning(node.body);
    node.body.body = node.body.body.flatMap(withLoops);
  } else if (t.isIfStatement(node) || t.isLoop(node)) {
    visitChildren(node, (child, key) => {
      const isBranch = key === "body" || key === "consequent" || key === "alternate";
      const statements = isBranch ? withLoops(child as t.Statement) : [];
      return statements.length > 1 ? t.blockStatement(statements) : child;
    });
  }
}

/** Takes the loops out of `statement`, and gives the statements that must go before it. */
function takeLoops(statement: t.Statement, job: Job): t.Statement[] {
  // A hint for coverage tools reaches only what stays in its statement.
  if (job.facts.hints.before(statement).length > 0) return [];
  const before: t.Statement[] = [];
  for (let found; (found = firstLoopIn(statement, job));) {
    const names = new Map<t.Node, string>();
    for (const value of found.earlier) {
      names.set(value, uniqueName("operand", job));
      before.push(t.variableDeclaration("const", [counted(names.get(value)!, value)]));
    }
    const result = uniqueName("result", job);
    // A breakpoint at the statement's start should stop before the loop.
    const loc = statement.loc && { ...statement.loc, end: statement.loc.start };
    before.push({ ...t.variableDeclaration("let", variables([result])), loc }, loopInto(result, found.loop));
    replaceWithNames(statement, names.set(found.loop, result));
    job.pausingLoops.delete(found.loop);
  }
  return before.map((each) => marked(each, { opensStatement: true }));
}

/** A block that runs the loop, and leaves its value in the variable `result`. That is its label too. */
function loopInto(result: string, loop: LoopCall): t.Statement {
  const last = loop.callee.body.body.at(-1);
  const finalValue = t.isReturnStatement(last) && last.argument;
  let breaks = false;
  const statements = statementsOf(loop, (value) => {
    const store = { ...t.expressionStatement(assign(result, unnamed(value))), loc: value.loc };
    if (value === finalValue) return store;
    breaks = true;
    return t.blockStatement([store, t.breakStatement(t.identifier(result))]);
  });
  const input = t.variableDeclaration("const", [counted(loop.callee.params[0].name, loop.arguments[0])]);
  const block = scaffolding([input, ...statements]);
  return breaks ? t.labeledStatement(t.identifier(result), block) : block;
}

function replaceWithNames(node: t.Node, names: Map<t.Node, string>): void {
  if (t.isObjectProperty(node) && names.has(node.value)) node.shorthand = false;
  visitChildren(node, (child) => {
    const name = names.get(child);
    return name ? ownConstant(name) : replaceWithNames(child, names);
  });
}
