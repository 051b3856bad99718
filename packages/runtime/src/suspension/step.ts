import { applyAdverb } from "../apply-adverb.js";
import { checkedRun, withoutPause } from "../define-adverb.js";
import { AWAITS_INSIDE, PAUSABLE, type BuiltInName } from "../pausable.js";
import { BUILT_INS, type BodyKind } from "./built-ins.js";
import { asCallback } from "./callback.js";
import { opaqueStep, type CallAdverb } from "./opaque.js";
import { pause, type Body, type Frame } from "./run.js";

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
  const form = (adverb as { [PAUSABLE]?: Form } | undefined)?.[PAUSABLE];
  if (typeof form === "string") return BUILT_INS[form](input, body, kind, adverb as never);
  if (form) return checkedRun(form.call(receiver, input, (topic) => call(body, topic)) as never);
  const callAdverb: CallAdverb = (callback) => applyAdverb(input, adverb, receiver, source, callback);
  if (Symbol.for(AWAITS_INSIDE) in Object(adverb)) return withoutPause(callAdverb, asCallback(body, source));
  return opaqueStep(callAdverb, body, source);
}

function* call(body: Body, topic: unknown): Frame {
  return yield pause("call", body(topic));
}
