// Walks a program in the order in which it runs, and keeps track of where new statements can go.
import * as t from "@babel/types";
import { inPlaceOf, visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import {
  dot,
  helperOf,
  isJestMock,
  isVitestHoisted,
  isWithPausable,
  opensFrame,
  unwrap,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { asStatement } from "./statements";
import { withFormsApart } from "./forms";
import { asRequest } from "./generator";
import { commutes, eagerKeys } from "./order";
import { Block, newBlock, notFirst, undefinedIn, type Job, type Place } from "./place";
import { arrow } from "./step";
import { lowerStep } from "./steps";
import { withRestInside } from "./tests";
import { needsExpectedType } from "./types";

/** @param ownsTopLevel Whether the top level may gain variables. */
export function lowerProgram(job: Job, ownsTopLevel: boolean): void {
  const { program } = job.file.ast;
  const place: Place = {
    ...{ job, lower: lower as Place["lower"], open: [], block: new Block(), before: [] },
    ...{ isFirst: ownsTopLevel, repeats: false, inGenerator: false },
    ...{ topic: undefined, owner: undefined, borrow: undefined, hoistedBy: undefined },
  };
  program.body = lowerStatements(program.body, place);
  job.imports.declare();
}

function lowerStatements(statements: t.Statement[], place: Place): t.Statement[] {
  return statements.flatMap(withFormsApart).flatMap((statement) => {
    const before: t.Statement[] = [];
    const lowered = lower(statement, { ...place, before }) as t.Statement;
    return [...before.map((each) => Object.assign(each, { extra: { opensStatement: true } })), lowered];
  });
}

function lower(node: t.Node, place: Place): t.Node {
  const { facts, imports, isTyped } = place.job;
  switch (node.type) {
    case "BinaryExpression":
      if (isPipeStep(node)) return standingFor(node, lowerStep(node, place));
      break;
    case "ParenthesizedExpression":
      return isPipeStep(node.expression) ? lowerEnclosed(node, place) : lowerChildren(node, place);
    case "TopicReference":
      return standingFor(node, place.topic!());
    case "UnaryExpression":
      if (node.operator === "void" && !node.loc) return undefinedIn(place.job);
      if (node.operator !== "delete" || !t.isTopicReference(unwrap(node.argument))) break;
      node.argument = t.sequenceExpression([t.numericLiteral(0), node.argument]);
      break;
    case "ArrayExpression": {
      if (!isTyped || !needsExpectedType(node, place.job)) break;
      const { argument } = lowerChildren(node, place).elements[0] as t.SpreadElement;
      return inPlaceOf(node, t.callExpression(dot(t.identifier("Array"), "from"), [argument]));
    }
    case "LogicalExpression":
      return withRestInside(lowerChildren(node, place));
    case "ExpressionStatement":
      return isPipeStep(node.expression)
        ? asStatement(lowerChildren(node, place), place)
        : lowerChildren(node, place);
    case "ThisExpression":
      return place.borrow ? place.borrow("self", t.thisExpression()) : node;
    case "Identifier":
    case "JSXIdentifier": {
      const helper = helperOf(node);
      if (helper === "runBlock") return imports.use("helpers", isTyped ? "inContext" : helper, place);
      if (helper) return imports.use("contexts", helper, place);
      if (facts.builtInUses.has(node)) imports.provideAdverb();
      if (!facts.unimported.has(node)) break;
      const read = t.arrowFunctionExpression([], node as t.Identifier);
      return imports.call("globalAdverb", [imports.string(node.name), read], place);
    }
    case "AwaitExpression":
    case "YieldExpression":
      lowerChildren(node, place);
      if (node.extra?.callsBody && isTyped)
        node.argument = imports.call("asPausable", [node.argument!], place);
      return place.inGenerator ? inPlaceOf(node, asRequest(node, place)) : node;
    case "CallExpression":
      return lowerCall(node, place);
    case "BlockStatement":
    case "TSModuleBlock":
      node.body = lowerStatements(node.body, newBlock(place));
      return node;
    case "StaticBlock":
      node.body = lowerStatements(node.body, newBlock({ ...place, inGenerator: false, borrow: undefined }));
      return node;
    case "SwitchStatement": {
      node.discriminant = lower(node.discriminant, place) as t.Expression;
      const inside = newBlock(place);
      for (const each of node.cases) {
        each.test &&= lower(each.test, notFirst(place)) as t.Expression;
        each.consequent = lowerStatements(each.consequent, inside);
      }
      return node;
    }
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return lowerChildren(node, { ...place, repeats: true });
  }
  return lowerChildren(node, place);
}

/** Code that has moved here from the source keeps its own position, by which the splicer finds its text. */
function standingFor(node: t.Node, replacement: t.Expression): t.Node {
  return replacement.loc ? replacement : inPlaceOf(node, replacement);
}

/** Parentheses that only ended a pipeline are not needed around a call. */
function lowerEnclosed(node: t.ParenthesizedExpression, place: Place): t.Node {
  const { start, end } = node.expression;
  lowerChildren(node, place);
  const isTight = node.start! + 1 === start && node.end! - 1 === end;
  // They may be those of a JSDoc cast.
  const followsComment = /\*\/\s*$/.test(
    place.job.file.code.slice(Math.max(0, node.start! - 80), node.start!),
  );
  return isTight && !followsComment && t.isCallExpression(node.expression) ? node.expression : node;
}

function lowerCall(call: t.CallExpression, place: Place): t.Node {
  const { job, borrow } = place;
  if (isWithPausable(call))
    return job.imports.call("withPausable", lowerChildren(call, notFirst(place)).arguments, place);
  if (isJestMock(call, job.file)) return lowerChildren(call, { ...notFirst(place), hoistedBy: "jest" });
  if (isVitestHoisted(call, job.file))
    return lowerChildren(call, { ...notFirst(place), hoistedBy: "vitest" });
  const { callee } = call;
  if (borrow && t.isMemberExpression(callee) && t.isSuper(callee.object) && !callee.computed) {
    const { name } = callee.property as t.Identifier;
    const bound = t.callExpression(dot(callee, "bind"), [t.thisExpression()]);
    call.callee = borrow(`super${name[0].toUpperCase()}${name.slice(1)}`, bound);
  }
  return lowerChildren(call, place);
}

function lowerChildren<Node extends t.Node>(node: Node, place: Place): Node {
  const eager = eagerKeys(node);
  const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
  let next = place;
  for (const key of eager) {
    const lowerNext = (child: t.Node | null): t.Node | null => {
      const lowered = child && lower(child, next);
      if (lowered && next.isFirst && !commutes(lowered, node, key, place.job)) next = notFirst(next);
      return lowered;
    };
    const value = fields[key];
    fields[key] = Array.isArray(value) ? value.map(lowerNext) : lowerNext(value);
  }
  visitChildren(node, (child, key) => {
    if (eager.includes(key)) return child;
    if (opensFrame(node, key)) return lowerInFrame(child, node, key, place);
    // A label must stay on its loop.
    const needsBraces =
      t.isStatement(child) && /^(body|consequent|alternate)$/.test(key) && !t.isLabeledStatement(node);
    if (!needsBraces) return lower(child, notFirst(place));
    const statements = lowerStatements([child], newBlock(place));
    return statements.length === 1 ? statements[0] : t.blockStatement(statements);
  });
  return node;
}

function lowerInFrame(child: t.Node, node: t.Node, key: string, outside: Place): t.Node {
  const isArrow = t.isArrowFunctionExpression(node);
  const owner = t.isFunction(node) ? node : undefined;
  const place = newBlock({
    ...outside,
    owner,
    inGenerator: false,
    borrow: isArrow ? outside.borrow : undefined,
  });
  // Parameters and fields have no statements. They cannot pause either, so a function can hold their variables.
  if (key !== "body") return lower(child, notFirst(place));
  const body = lower(child, place);
  return t.isExpression(body) ? arrow([], body, place.before).body : body;
}
