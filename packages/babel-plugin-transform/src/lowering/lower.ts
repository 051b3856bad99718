// Walks a program, keeps track of frames, and hands each step to lowerStep.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import {
  isComponentFile,
  marksOf,
  opensFrame,
  unwrap,
  visitChildren,
  type Pause,
  type Settings,
} from "@pipe-adverbs/parser/meaning";
import type { Facts } from "../analysis/analyze";
import { insertStatements } from "../comments/insert";
import { spreadAsArray } from "../loops/expressions";
import { forOfAsLoop } from "../loops/for-of";
import { asValue, errorAt } from "../nodes";
import { placePausingLoops } from "../pausing/place-loops";
import { lowerUnimported } from "./adverb";
import { prependTo } from "./body";
import { nestComponentCalls } from "./components";
import { isJestMock, isVitestHoisted, lowerJestMock, lowerVitestHoisted } from "./hoisted";
import { isSurelyModule, moduleForm } from "./module-form";
import { Frame, type HostFacts, type Job, type Place } from "./place";
import { Runtime } from "./runtime";
import { lowerStep } from "./step";
import { pipelineWithSuper, refuseNestedSuper, setSuperApart } from "./super-call";
import { asRequest } from "./suspending";

export function lowerProgram(file: BabelFile, facts: Facts, settings: Settings, host: HostFacts): void {
  const isComponent = isComponentFile(file.opts.filename ?? "");
  const job: Job = {
    ...{ file, facts, settings, host, isComponent, lower: lower as Job["lower"] },
    ...{ uniqueNames: 0, pausingLoops: new Map(), serves: new Map() },
  };
  const { program } = file.ast;
  const runtime = new Runtime(settings, facts.names);
  // Vue and Svelte move a component's top-level expressions into closures, where they cannot share variables.
  const frame = new Frame(isSurelyModule(file, host.format) && !isComponent);
  const form = moduleForm(file, host.format);
  lowerChildren(program, {
    job,
    runtime,
    frame,
    topic: "",
    depth: 0,
    inJsx: false,
    inChain: false,
    inLoop: false,
    owner: undefined,
    wrappedIn: undefined,
    nest: undefined,
    thisIsLate: false,
  });
  placePausingLoops(program, frame, job);

  const firstNonImport = program.body.findIndex((statement) => !t.isImportDeclaration(statement));
  // A tool may move code above them, where a `let` would throw.
  insertStatements(program, firstNonImport, frame.declarations("var"));
  insertStatements(program, 0, runtime.declarations(form));
}

function lower(node: t.Node, place: Place): t.Node {
  switch (node.type) {
    case "BinaryExpression":
      if (isPipeStep(node)) return inPlaceOf(node, lowerStep(node, place));
      break;
    case "TopicReference":
      return inPlaceOf(node, t.identifier(place.topic));
    case "Identifier":
    case "JSXIdentifier":
      return lowerName(node, place);
    case "UnaryExpression":
      if (node.operator === "delete" && t.isTopicReference(unwrap(node.argument)))
        node.argument = asValue(node.argument);
      break;
    case "AwaitExpression":
    case "YieldExpression":
      return lowerPause(node, place);
    case "CallExpression":
      // Svelte runs this argument later and often, perhaps in the middle of another step.
      if (t.isIdentifier(node.callee, { name: "$derived" }))
        return lowerChildren(node, { ...place, inLoop: true, frame: place.frame.exposed() });
      if (isJestMock(node, place.job.file)) return lowerJestMock(node, place);
      if (isVitestHoisted(node, place.job.file)) return lowerVitestHoisted(node, place);
      break;
    case "VariableDeclarator":
    case "ExportDefaultDeclaration":
      nestComponentCalls(node, place.job.file);
      break;
    case "ArrayExpression": {
      const array = node.elements.length === 1 && spreadAsArray(node.elements[0], place);
      if (array) return inPlaceOf(node, array);
      break;
    }
    case "SpreadElement": {
      const array = spreadAsArray(node, place);
      if (array) return Object.assign(node, { argument: place.runtime.call("spreadable", [array]) });
      break;
    }
    case "ForOfStatement":
      return forOfAsLoop(node, place) ?? lowerChildren(node, { ...place, inLoop: true });
    case "ForStatement":
    case "ForInStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return lowerChildren(node, { ...place, inLoop: true });
    case "ReturnStatement":
      if (!place.wrappedIn) break;
      throw errorAt(
        place.job.file,
        node,
        "A `return` cannot leave the body of a step. Return the pipeline's value instead.",
      );
    case "ClassExpression":
    case "DoExpression":
      // A class or a do expression binds names of its own, so no generator may move out of it.
      return lowerChildren(node, { ...place, nest: undefined });
    case "JSXExpressionContainer":
    case "JSXSpreadAttribute":
      return lowerChildren(node, { ...place, inJsx: true });
    case "ClassMethod":
      if (node.kind === "constructor") return lowerConstructor(node, place);
      break;
    case "WithStatement":
      return lowerChildren(node, { ...place, frame: place.frame.exposed() });
    case "StaticBlock":
    case "TSModuleBlock": {
      const frame = new Frame(true);
      lowerChildren(node, {
        ...place,
        frame,
        inLoop: false,
        owner: undefined,
        wrappedIn: undefined,
        thisIsLate: false,
      });
      insertStatements(node, 0, frame.declarations());
      return node;
    }
  }
  return t.isFunction(node) || opensFrame(node, "value")
    ? lowerWithFrame(node, place)
    : lowerChildren(node, place);
}

function lowerPause(node: Pause, place: Place): t.Node {
  const isMisread = t.isAwaitExpression(node) && !place.owner && misleadsTypeScript(node, place.job.file);
  lowerChildren(node, place);
  if (place.wrappedIn === "generator") return inPlaceOf(node, asRequest(node, place));
  if (isMisread) node.argument = t.parenthesizedExpression(node.argument);
  return node;
}

/**
 * TypeScript first takes a top-level `await` for a name, and parses the statement again later. If the
 * first try stumbles, as at `await { … }`, it keeps a part of a lowered step as a second statement.
 */
function misleadsTypeScript({ loc, argument }: t.AwaitExpression, { code, ast }: BabelFile): boolean {
  if (!code || !loc || !argument.loc) return false;
  return /[{/!~<+-]/.test(code[argument.start! - ast.start!]) || argument.loc.start.line > loc.start.line;
}

function lowerName(node: t.Identifier | t.JSXIdentifier, place: Place): t.Node {
  const { facts, file } = place.job;
  const { runtimeExport } = marksOf(node);
  if (runtimeExport) return inPlaceOf(node, place.runtime.helper(runtimeExport));
  if (facts.unimported.has(node)) return lowerUnimported(node as t.Identifier, place);
  if (facts.builtInUses.has(node)) {
    // A file that imports a type named `Adverb` cannot import the value under that name too.
    node.name = place.runtime.provideAdverb(
      file.scope.hasOwnBinding(node.name) ? facts.names.like(node.name) : node.name,
    );
  }
  return lowerChildren(node, place);
}

function lowerChildren<Node extends t.Node>(node: Node, place: Place): Node {
  visitChildren(node, (child) => lower(child, place));
  return node;
}

function lowerConstructor(node: t.ClassMethod, place: Place): t.Node {
  const { file, host } = place.job;
  const statement = pipelineWithSuper(node);
  lowerWithFrame(node, place);
  if (statement && !setSuperApart(node, statement) && !host.followsNestedSuper)
    refuseNestedSuper(file, node, statement);
  return node;
}

function lowerWithFrame(node: t.Node, place: Place): t.Node {
  const owner = t.isFunction(node) ? node : undefined;
  const thisIsLate = t.isArrowFunctionExpression(node)
    ? place.thisIsLate
    : t.isClassMethod(node, { kind: "constructor" });
  const frame = new Frame(true);
  visitChildren(node, (child, key) => {
    if (!opensFrame(node, key)) return lower(child, place);
    return lower(child, {
      ...place,
      frame: key === "body" ? frame : new Frame(false),
      inLoop: false,
      owner,
      wrappedIn: undefined,
      thisIsLate,
    });
  });
  if (owner) prependTo(owner, frame.declarations());
  return node;
}
