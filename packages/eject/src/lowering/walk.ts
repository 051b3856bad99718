// Walks a program in the order in which it runs, and keeps track of where new statements can go.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import {
  callMethod,
  dot,
  eagerKeys,
  isJestMock,
  isVitestHoisted,
  isWithPausable,
  pipelineWithSuper,
  refuseNestedSuper,
  setSuperApart,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import {
  MODIFIERS,
  findPause,
  marked,
  marksOf,
  opensFrame,
  unwrap,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import { asStatement } from "./statements";
import { withFormsApart } from "./forms";
import { asRequest } from "./generator";
import { afterHeadOf, headLineOf } from "./lines";
import { childCommutes } from "./order";
import { newBlock, notFirst, undefinedIn, type FileJob, type Spot } from "./spot";
import { isSuperStatement } from "./reads";
import { arrow } from "./step";
import { lowerStep } from "./shapes";
import { withRestInside } from "./conditions";
import { needsExpectedType } from "./types";

/** @param ownsTopLevel Whether the top level may gain variables. A script's is global, and a framework reads a component's. */
export function lowerProgram(job: FileJob, ownsTopLevel: boolean): void {
  const { program } = job.file.ast;
  const spot: Spot = {
    ...{ job, lower: lower as Spot["lower"], open: [], blockNames: new Set(), before: [] },
    ...{ statement: program, isFirst: ownsTopLevel, headLine: Infinity, repeats: false, inGenerator: false },
    ...{ topic: undefined, owner: undefined, borrow: undefined, hoistedBy: undefined },
  };
  program.body = lowerStatements(program.body, spot);
}

function lowerStatements(statements: t.Statement[], spot: Spot): t.Statement[] {
  return statements.flatMap(withFormsApart).flatMap((statement) => {
    const before: t.Statement[] = [];
    const lowered = lower(statement, {
      ...spot,
      before,
      // A framework sees an `await` only if it stays at the top level, and a script has none there.
      isFirst: spot.isFirst || findPause(statement) !== undefined,
      headLine: headLineOf(statement, spot.job),
      statement: statement.loc ? statement : spot.statement,
    }) as t.Statement;
    return [...before.map((each) => marked(each, { opensStatement: true })), lowered];
  });
}

function lower(node: t.Node, spot: Spot): t.Node {
  const { facts, imports, isTyped, keepsLines } = spot.job;
  switch (node.type) {
    case "BinaryExpression":
      if (isPipeStep(node)) return standingFor(node, lowerStep(node, spot));
      break;
    case "ParenthesizedExpression":
      return isPipeStep(node.expression) ? lowerEnclosed(node, spot) : lowerChildren(node, spot);
    case "TopicReference":
      return standingFor(node, spot.topic!());
    case "UnaryExpression":
      if (node.operator === "void" && !node.loc) return undefinedIn(spot.job);
      if (node.operator !== "delete" || !t.isTopicReference(unwrap(node.argument))) break;
      node.argument = t.sequenceExpression([t.numericLiteral(0), node.argument]);
      break;
    case "ArrayExpression": {
      if (!isTyped || !needsExpectedType(node, spot.job)) break;
      const { argument } = lowerChildren(node, spot).elements[0] as t.SpreadElement;
      return inPlaceOf(node, callMethod("Array", "from", argument));
    }
    case "LogicalExpression":
      return withRestInside(lowerChildren(node, spot));
    case "ExpressionStatement":
      return isPipeStep(node.expression)
        ? asStatement(lowerChildren(node, spot), spot)
        : lowerChildren(node, spot);
    case "ThisExpression":
      return spot.borrow ? spot.borrow("self", t.thisExpression()) : node;
    case "Identifier":
    case "JSXIdentifier": {
      const helper = marksOf(node).runtimeExport;
      if (MODIFIERS.some(({ name }) => name === helper)) return imports.use("contexts", helper!, spot);
      if (helper)
        return imports.use("helpers", helper === "runBlock" && isTyped ? "inContext" : helper, spot);
      if (facts.builtInUses.has(node)) node.name = imports.provideAdverb();
      if (!facts.unimported.has(node)) break;
      const read = t.arrowFunctionExpression([], node as t.Identifier);
      return imports.call("globalAdverb", [imports.string(node.name), read], spot);
    }
    case "AwaitExpression":
    case "YieldExpression":
      lowerChildren(node, spot);
      if (marksOf(node).callsBody && isTyped)
        node.argument = imports.call("asPausable", [node.argument!], spot);
      return spot.inGenerator ? inPlaceOf(node, asRequest(node, spot)) : node;
    case "CallExpression":
      return lowerCall(node, spot);
    case "ClassMethod": {
      const statement = pipelineWithSuper(node);
      lowerChildren(node, spot);
      if (statement && !node.body.body.some(isSuperStatement) && !setSuperApart(node, statement))
        refuseNestedSuper(spot.job.file, node, statement);
      return node;
    }
    case "BlockStatement":
    case "TSModuleBlock":
      node.body = lowerStatements(node.body, newBlock(spot));
      return node;
    case "StaticBlock":
      node.body = lowerStatements(node.body, newBlock({ ...spot, inGenerator: false, borrow: undefined }));
      return node;
    case "SwitchStatement": {
      node.discriminant = lower(node.discriminant, spot) as t.Expression;
      // A case's test runs in the scope of the clauses, but its variables go before the `switch`.
      const inside = { ...newBlock(spot), blockNames: spot.blockNames };
      for (const each of node.cases) {
        each.test &&= lower(each.test, notFirst(spot)) as t.Expression;
        each.consequent = keepsLines
          ? each.consequent.map((statement) => lowerInCase(statement, spot))
          : lowerStatements(each.consequent, inside);
      }
      return node;
    }
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return lowerChildren(node, { ...spot, repeats: true });
  }
  return lowerChildren(node, spot);
}

/** Linters report a variable that a `case` declares outside braces. Most of ours can go before the `switch`. */
function lowerInCase(statement: t.Statement, spot: Spot): t.Statement {
  if (!t.isExpressionStatement(statement)) return lower(statement, notFirst(spot)) as t.Statement;
  const statements = lowerStatements([statement], newBlock(spot));
  return statements.length === 1 ? statements[0] : inPlaceOf(statement, t.blockStatement(statements));
}

/** Code that has moved here from the source keeps its own position, by which the splicer finds its text. */
function standingFor(node: t.Node, replacement: t.Expression): t.Node {
  return replacement.loc ? replacement : inPlaceOf(node, replacement);
}

/** Parentheses that only ended a pipeline are not needed around a call. */
function lowerEnclosed(node: t.ParenthesizedExpression, spot: Spot): t.Node {
  const { start, end } = node.expression;
  lowerChildren(node, spot);
  const isTight = node.start! + 1 === start && node.end! - 1 === end;
  // After a comment, the parentheses may be those of a JSDoc cast.
  const followsComment = /\*\/\s*$/.test(
    spot.job.file.code.slice(Math.max(0, node.start! - 80), node.start!),
  );
  return isTight && !followsComment && t.isCallExpression(node.expression) ? node.expression : node;
}

function lowerCall(call: t.CallExpression, spot: Spot): t.Node {
  const { job, borrow } = spot;
  if (isWithPausable(call)) {
    // The form repeats the adverb's code, and must take none of its lines.
    if (job.keepsLines) marked(call.arguments[1], { isScaffolding: true });
    return lowerChildren(call, notFirst(spot));
  }
  if (isJestMock(call, job.file)) return lowerChildren(call, { ...notFirst(spot), hoistedBy: "jest" });
  if (isVitestHoisted(call, job.file)) return lowerChildren(call, { ...notFirst(spot), hoistedBy: "vitest" });
  const { callee } = call;
  if (borrow && t.isMemberExpression(callee) && t.isSuper(callee.object) && !callee.computed) {
    const { name } = callee.property as t.Identifier;
    // It goes before the statement, where a node with a position would pull the code after it down to its line.
    const method = t.memberExpression(t.super(), t.identifier(name));
    const bound = t.callExpression(dot(method, "bind"), [t.thisExpression()]);
    call.callee = borrow(`super${name[0].toUpperCase()}${name.slice(1)}`, bound);
  }
  return lowerChildren(call, spot);
}

function lowerChildren<Node extends t.Node>(node: Node, spot: Spot): Node {
  const eager = eagerKeys(node);
  const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
  let next = spot.job.keepsLines ? afterHeadOf(node, spot) : spot;
  for (const key of eager) {
    const lowerNext = (child: t.Node | null): t.Node | null => {
      const lowered = child && lower(child, next);
      // What moves out of a later child is some part of `node`, so all of `node` stands for it.
      if (lowered && next.isFirst && !childCommutes(lowered, node, key, node, spot.job))
        next = notFirst(next);
      return lowered;
    };
    const value = fields[key];
    fields[key] = Array.isArray(value) ? value.map(lowerNext) : lowerNext(value);
  }
  visitChildren(node, (child, key) => {
    if (eager.includes(key)) return child;
    if (opensFrame(node, key)) return lowerInFrame(child, node, key, spot);
    // A label must stay on its loop.
    const needsBraces =
      t.isStatement(child) && /^(body|consequent|alternate)$/.test(key) && !t.isLabeledStatement(node);
    if (!needsBraces) return lower(child, notFirst(spot));
    const statements = lowerStatements([child], newBlock(spot));
    return statements.length === 1 ? statements[0] : t.blockStatement(statements);
  });
  return node;
}

function lowerInFrame(child: t.Node, node: t.Node, key: string, outside: Spot): t.Node {
  const isArrow = t.isArrowFunctionExpression(node);
  const owner = t.isFunction(node) ? node : undefined;
  const spot = newBlock({
    ...outside,
    owner,
    inGenerator: false,
    borrow: isArrow ? outside.borrow : undefined,
  });
  // Parameters and fields have no statements. They cannot pause either, so a function can hold their variables.
  if (key !== "body") return lower(child, notFirst(spot));
  const body = lower(child, { ...spot, headLine: child.loc?.start.line ?? Infinity });
  return t.isExpression(body) ? arrow([], body, spot.before).body : body;
}
