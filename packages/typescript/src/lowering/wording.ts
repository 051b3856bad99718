// Makes a diagnostic of the lowered text speak of what the user wrote.
import type ts from "typescript";
import { importAdvice } from "./advice";
import { CONSTANT_LITERAL, MISFIT, NAMED_OBJECT } from "./codes";
import { outermostTwin, relabel } from "./locate";
import type { Lowered } from "./lower";
import { isSameRange, type Range } from "./tree";

const PROPERTY_NAMES = /^(\??\.[\w$]+)*$/;

/** Takes the source that the diagnostic's span stands for. Gives `undefined` if it is untrue of that. */
export function asWritten<Diagnostic extends ts.Diagnostic>(
  lowered: Lowered,
  diagnostic: Diagnostic,
  found: Range,
): Diagnostic | undefined {
  const { source, output, faults } = lowered;
  const { code } = diagnostic;
  if (CONSTANT_LITERAL.includes(code) && isTopic(lowered, found)) return undefined;

  const { start, end } = MISFIT.includes(code) ? outermostTwin(output, found) : found;
  const messageText = relabelMessage(lowered, diagnostic.messageText);
  const moved = { ...diagnostic, start, length: end - start, messageText };
  if (typeof messageText !== "string") return moved;

  const fault = faults.find((fault) => fault.code === code && fault.offset === start);
  if (fault) return { ...moved, messageText: fault.message };
  const advice = importAdvice(lowered, code, found);
  if (advice) return { ...moved, messageText: advice, relatedInformation: undefined };
  const text = source.slice(start, end);
  const topic = code in NAMED_OBJECT && output.topics.find(({ source }) => source.start === start);
  if (topic && PROPERTY_NAMES.test(source.slice(topic.source.end, end))) {
    return {
      ...moved,
      code: NAMED_OBJECT[code],
      messageText: messageText.replace(/^Object/, () => `'${text}'`),
    };
  }
  return moved;
}

/** Whether `range` is a topic, or the input that stands in the place of one. */
function isTopic({ output }: Lowered, range: Range): boolean {
  const around = output.parenthesized.find(({ inner }) => isSameRange(inner, range))?.outer;
  return output.topics.some(
    ({ source }) => isSameRange(source, range) || (around && isSameRange(source, around)),
  );
}

function relabelMessage<Message extends string | ts.DiagnosticMessageChain>(
  lowered: Lowered,
  message: Message,
): Message {
  if (typeof message === "string") return relabel(lowered.output, message) as Message;
  return {
    ...(message as ts.DiagnosticMessageChain),
    messageText: relabel(lowered.output, message.messageText),
    next: message.next?.map((next) => relabelMessage(lowered, next)),
  } as Message;
}
