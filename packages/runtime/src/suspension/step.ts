import { checkedRun } from "../define-adverb.js";
import { notAnAdverb } from "../errors.js";
import { PAUSABLE, type BuiltInName } from "../pausable.js";
import { BUILT_INS, type Body, type BodyKind } from "./built-ins.js";
import { opaqueStep } from "./opaque.js";
import { pause, type Frame } from "./run.js";

type Form = BuiltInName | ((input: unknown, body: Body) => Frame);

/** A step with a suspending body. The arguments are in order of evaluation. */
export function pausableStep(
  input: unknown,
  adverb: unknown,
  receiver: unknown,
  source: string,
  kind: BodyKind,
  body: Body,
): Frame {
  if (adverb === null) return body(input);
  if (typeof adverb !== "function") throw notAnAdverb(source, adverb);
  const form = (adverb as { [PAUSABLE]?: Form })[PAUSABLE];
  if (typeof form === "string") return BUILT_INS[form](input, body, kind, adverb as never);
  if (form) return checkedRun(form.call(receiver, input, (topic) => call(body, topic)) as never);
  return opaqueStep((callback) => Reflect.apply(adverb, receiver, [input, callback]), body, source);
}

function* call(body: Body, topic: unknown): Frame {
  return yield pause("call", body(topic));
}
