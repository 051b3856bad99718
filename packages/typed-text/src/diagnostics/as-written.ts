// Makes a diagnostic of the typed text speak of what the user wrote.
import { asyncAdvice } from "../blocks/advice";
import { CONSTANT_LITERAL, MISFIT, NAMED_OBJECT } from "../codes";
import { isMuted, locate, outermostTwin } from "../locate";
import type { Lowered } from "../lower";
import { relabel } from "../generated-names";
import { at, isSameRange, textOf, type OffsetRange } from "../range";
import { importAdvice } from "./advice";
import type { Diagnostic } from "./diagnostic";

const PROPERTY_NAMES = /^(\??\.[\w$]+)*$/;

export function asWritten<Origin>(
  lowered: Lowered,
  diagnostic: Diagnostic<Origin>,
): Diagnostic<Origin> | undefined {
  const { source, output, faults } = lowered;
  const { code, origin } = diagnostic;
  if (lowered.failure || isMuted(output, diagnostic.start, code)) return undefined;
  const found = locate(output, diagnostic) ?? at(source.length);
  if (CONSTANT_LITERAL.includes(code) && isTopic(lowered, found)) return undefined;

  const { start, end } = MISFIT.includes(code) ? outermostTwin(output, found) : found;
  const fault = faults.find((fault) => fault.code === code && fault.offset === start);
  if (fault) return { start, end, code, origin, message: fault.message };
  const advice = importAdvice(lowered, code, found) ?? asyncAdvice(lowered, diagnostic, found);
  if (advice) return { start, end, code, message: advice };

  const message = relabel(diagnostic.message, output.labels);
  const topic = code in NAMED_OBJECT && output.topics.find(({ source }) => source.start === start);
  if (topic && PROPERTY_NAMES.test(source.slice(topic.source.end, end))) {
    const named = message.replace(/^Object/, () => `'${textOf(source, { start, end })}'`);
    return { start, end, code: NAMED_OBJECT[code], origin, message: named };
  }
  return { start, end, code, origin, message };
}

/** Whether `range` is a topic, or the input that stands in the place of one. */
function isTopic({ output }: Lowered, range: OffsetRange): boolean {
  const around = output.parenthesized.find(({ inner }) => isSameRange(inner, range))?.outer;
  return output.topics.some(
    ({ source }) => isSameRange(source, range) || (around && isSameRange(source, around)),
  );
}
