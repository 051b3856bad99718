// Gives a function that can pause to each loop that has to stay inside its expression.
import { expression } from "@babel/template";
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPause, opensFrame, visitChildren } from "@pipe-adverbs/parser/meaning";
import { keepingLexicalScope } from "../lexical";
import { hiddenIn } from "../comments/coverage";
import { scaffolding } from "../loops/site";
import { prependTo } from "../lowering/body";
import { Frame, type Job, type Place } from "../lowering/place";
import { asRequest, served } from "../lowering/suspending";
import { assign, unnamed } from "../nodes";
import { isLoopCall, pausesDirectly, statementsOf, type LoopCall } from "./loop-call";

/** Outer loops go first, since one that becomes a generator changes how those inside it pause. */
export function wrapLoops(node: t.Node, frame: Frame, job: Job): t.Node {
  if (isLoopCall(node, job)) return wrapLoops(inPlaceOf(node, wrapped(node, frame, job)), frame, job);
  const own = t.isFunction(node) && new Frame(true);
  visitChildren(node, (child, key) => wrapLoops(child, own && key === "body" ? own : frame, job));
  if (own) prependTo(node, own.declarations());
  return node;
}

function wrapped(loop: LoopCall, frame: Frame, job: Job): t.Expression {
  const { place, yields } = job.pausingLoops.get(loop)!;
  // Vue brings a component back after a pause at its top level, but not after one in an async function.
  const needsRun = yields || place.wrappedIn === "generator" || (job.isComponent && !place.owner);
  const here = { ...place, frame };
  const isAsync = !needsRun && pausesDirectly(loop, job);
  job.pausingLoops.delete(loop);
  // The function may have declared `run` already.
  return isAsync ? inAsyncArrow(loop, here) : served(inGenerator(loop, here), yields, here, "pending");
}

/** The function around it waits only if the loop has paused, and `outcome` keeps a promise from being awaited. */
const buildAsyncArrow = expression(`
  %%pending%% = (async (%%input%%) => {
    %%outcome%% = void 0;
    try %%loop%% catch (error) { %%fail%% }
  })(%%value%%),
  %%wait%%,
  %%outcome%%.value
`);

const buildFailure = expression(`{ get value() { throw error; } }`);

function inAsyncArrow(loop: LoopCall, { job, frame }: Place): t.Expression {
  const [pending, outcome] = ["pending", "outcome"].map((base) => frame.declare(job.facts.names.like(base)));
  const statements = statementsOf(loop, (value) => {
    const box = t.objectExpression([t.objectProperty(t.identifier("value"), unnamed(value))]);
    return { ...t.returnStatement(t.unaryExpression("void", assign(outcome, box))), loc: value.loc };
  });
  const wait = t.logicalExpression("||", t.identifier(outcome), t.awaitExpression(t.identifier(pending)));
  return buildAsyncArrow({
    ...{ pending, outcome, input: loop.callee.params[0], value: loop.arguments[0] },
    loop: scaffolding(statements),
    fail: hiddenIn(job.file, t.expressionStatement(assign(outcome, buildFailure()))),
    wait: hiddenIn(job.file, wait),
  });
}

function inGenerator({ callee, arguments: input }: LoopCall, place: Place): t.Expression {
  const { job } = place;
  function pauseByRequest(node: t.Node): t.Node {
    visitChildren(node, (child, key) => (opensFrame(node, key) ? child : pauseByRequest(child)));
    if (isLoopCall(node, job)) {
      const inner = job.pausingLoops.get(node)!;
      job.pausingLoops.set(node, { ...inner, place: { ...inner.place, wrappedIn: "generator" } });
      pauseByRequest(node.callee.body);
    }
    return isPause(node) ? inPlaceOf(node, asRequest(node, place)) : node;
  }

  if (place.wrappedIn !== "generator") pauseByRequest(callee.body);
  const generator = t.functionExpression(null, callee.params, callee.body, true);
  return t.callExpression(keepingLexicalScope(generator, job.facts.names.like, place.thisIsLate), input);
}
