// One loop of a chain of `each` steps.
import { statements } from "@babel/template";
import * as t from "@babel/types";
import { dot } from "../nodes";
import { literalLevel, type Reader } from "./literal-level";
import {
  hidden,
  inRound,
  startedLoop,
  stored,
  variable,
  type Position,
  type Round,
  type Source,
} from "./position";

const READER: Reader = {
  step: (cursor) => t.callExpression(dot(t.identifier(cursor), "step"), []),
  fromSlot: (slot) => t.identifier(slot),
};

export function syncLevel(source: Source, at: Position, round: Round): t.Statement[] {
  if (!at.loop) {
    const start = at.place.runtime.call("startLoop", []);
    return [startedLoop(start, false, at, (started) => syncLevel(source, started, round))];
  }
  return literalLevel(source, at, round, READER) ?? indexedLevel(source, at, round);
}

const buildIndexed = statements(`
  const %%cursor%% = %%open%%;
  for (let %%index%% = 0; %%hasItem%%; %%index%%++) {
    const %%item%% = %%read%%;
    %%body%%
  }
`);

function indexedLevel({ value, adverb, side }: Source, at: Position, round: Round): t.Statement[] {
  const { name: items, store } = stored("items", value, at);
  const [cursor, index, item] = ["cursor", "index", "item"].map((base) => variable(base, at));
  const ask = (method: string, ...more: t.Expression[]): t.Expression =>
    t.callExpression(dot(t.identifier(at.loop!), method), [t.identifier(items), ...more]);
  const choose = (test: t.Expression, yes: t.Expression, no: t.Expression): t.Expression =>
    hidden(t.conditionalExpression(test, yes, no), at);

  const open = { ...ask("open", t.stringLiteral(adverb), t.stringLiteral(side)), loc: value.loc };
  const isInRange = t.binaryExpression("<", t.identifier(index), dot(t.identifier(items), "length"));
  const element = t.memberExpression(t.identifier(items), t.identifier(index), true);
  const loop = buildIndexed({
    cursor,
    index,
    item,
    open: choose(ask("canIndex"), t.nullLiteral(), open),
    hasItem: choose(t.identifier(cursor), READER.step(cursor), isInRange),
    read: choose(t.identifier(cursor), dot(t.identifier(cursor), "value"), element),
    body: round(item, inRound(at)),
  });
  return [...store, ...loop];
}
