// One loop of a chain of `each` steps.
import { statements } from "@babel/template";
import * as t from "@babel/types";
import { callMethod, dot } from "../nodes";
import { ifCursor, literalLevel, readItem, type Reader } from "./literal-level";
import {
  hidden,
  hiddenConstant,
  inRound,
  startedLoop,
  stored,
  variable,
  type LoopSite,
  type Round,
  type Source,
} from "./site";

const READER: Reader = {
  step: (cursor) => callMethod(cursor, "step"),
  fromSlot: (slot) => t.identifier(slot),
};

export function syncLevel(source: Source, at: LoopSite, round: Round): t.Statement[] {
  if (!at.loop) {
    const start = at.place.runtime.call("startLoop", []);
    return [startedLoop(start, false, at, (started) => syncLevel(source, started, round))];
  }
  return literalLevel(source, at, round, READER) ?? indexedLevel(source, at, round);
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
  const [cursor, index, item] = ["cursor", "index", "item"].map((base) => variable(base, at));
  const ask = (method: string, ...more: t.Expression[]): t.Expression =>
    callMethod(at.loop!, method, t.identifier(items), ...more);

  const open = { ...ask("open", t.stringLiteral(adverb), t.stringLiteral(side)), loc: value.loc };
  const isInRange = t.binaryExpression("<", t.identifier(index), dot(t.identifier(items), "length"));
  const element = t.memberExpression(t.identifier(items), t.identifier(index), true);
  const loop = buildIndexed({
    index,
    open: hiddenConstant(cursor, t.conditionalExpression(ask("canIndex"), t.nullLiteral(), open), at),
    hasItem: hidden(ifCursor(READER.step(cursor), isInRange, at), at),
    read: readItem(item, element, at),
    body: round(item, inRound(at)),
  });
  return [...store, ...loop];
}
