import { applyAdverb } from "../apply-adverb.js";
import { checkedRun } from "../define-adverb.js";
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
  const form = (adverb as { [PAUSABLE]?: Form } | undefined)?.[PAUSABLE];
  if (typeof form === "string") return BUILT_INS[form](input, body, kind, adverb as never);
  if (form) return checkedRun(form.call(receiver, input, (topic) => call(body, topic)) as never);
  return opaqueStep((callback) => applyAdverb(input, adverb, receiver, source, callback), body, source);
}

function* call(body: Body, topic: unknown): Frame {
  return yield pause("call", body(topic));
}
