// One loop of a chain of `each` steps, or of a collector. See loops/loop.ts in the runtime.
import { statements } from "@babel/template";
import * as t from "@babel/types";
import { callMethod, constant, dot } from "../nodes";
import { shortLiteral, type ShortLiteral } from "./literals";
import {
  counted,
  hidden,
  hiddenConstant,
  inRound,
  startedLoop,
  stored,
  variable,
  variables,
  type LoopSite,
  type Round,
  type Source,
} from "./site";

export function syncLevel(source: Source, at: LoopSite, round: Round): t.Statement[] {
  if (!at.loop) {
    const start = at.place.runtime.call("startLoop", []);
    return [startedLoop(start, false, at, (started) => syncLevel(source, started, round))];
  }
  const literal = shortLiteral(source, at);
  return literal ? literalLevel(literal, at, round) : indexedLevel(source, at, round);
}

const buildIndexed = statements(`
  %%open%%
  for (let %%index%% = 0; %%hasItem%%; %%index%%++) {
    %%read%%
    %%body%%
  }
`);

function indexedLevel({ value, adverb, side }: Source, at: LoopSite, round: Round): t.Statement[] {
  const { name: items, store } = stored("items", value, at);
  const [cursor, index, topic] = ["cursor", "index", "topic"].map((base) => variable(base, at));
  const ask = (method: string, ...words: string[]): t.Expression =>
    callMethod(at.loop!, method, t.identifier(items), ...words.map((word) => t.stringLiteral(word)));
  const ifCursor = (yes: t.Expression, no: t.Expression): t.Expression =>
    t.conditionalExpression(t.identifier(cursor), yes, no);

  // The runtime's messages speak of the input of `each` unless told otherwise.
  const whose = side === "body" ? [adverb, side] : adverb === "each" ? [] : [adverb];
  const open = { ...ask("open", ...whose), loc: value.loc };
  const isInRange = t.binaryExpression("<", t.identifier(index), dot(t.identifier(items), "length"));
  const element = t.memberExpression(t.identifier(items), t.identifier(index), true);
  const loop = buildIndexed({
    index,
    open: hiddenConstant(cursor, t.conditionalExpression(ask("canIndex"), t.nullLiteral(), open), at),
    hasItem: hidden(ifCursor(callMethod(cursor, "step"), isInRange), at),
    read: hiddenConstant(topic, ifCursor(dot(t.identifier(cursor), "value"), element), at),
    body: round(topic, inRound(at)),
  });
  return [...store, ...loop];
}

function literalLevel(
  { slots, count, shifts, goOn }: ShortLiteral,
  at: LoopSite,
  round: Round,
): t.Statement[] {
  const [left, topic] = ["left", "topic"].map((base) => variable(base, at));
  const open = callMethod(at.loop!, "few", count, ...slots.map((slot) => t.identifier(slot)));
  const item = callMethod(at.loop!, "item", t.identifier(left), t.identifier(slots[0]));
  const more = callMethod(at.loop!, "more", t.identifier(left));
  // With one item, the engine sees that a `do…while` never goes round, which it would not see of a `for`.
  const loop = t.doWhileStatement(
    slots.length > 1 ? hidden(t.logicalExpression("||", more, goOn(left)), at) : more,
    t.blockStatement([constant(t.identifier(topic), item), ...shifts, ...round(topic, inRound(at))]),
  );
  return [
    t.variableDeclaration("let", [...variables(slots), counted(left, open, count.loc)]),
    hidden(t.ifStatement(t.identifier(left), loop), at, "else"),
  ];
}
