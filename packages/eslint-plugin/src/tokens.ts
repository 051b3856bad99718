import { isAdverbialStep, type PipeStep } from "@pipe-adverbs/parser";
import type { HostNode, Range, StandIn } from "@pipe-adverbs/stand-in";

/** Swaps the stand-in's own tokens for those of the source. */
export function restoreTokens(hostTokens: HostNode[], standIn: StandIn): HostNode[] {
  const kept = hostTokens.filter(({ range }) => !standIn.isInEdit(range[0]));
  for (const token of kept) standIn.restoreOffsets(token);

  const token = (type: string, range: Range) => ({ type, value: standIn.original.slice(...range), range });
  const { pipelines, topics } = standIn.pipes;
  const punctuators = pipelines.flat().flatMap(punctuatorRanges);
  return [
    ...kept,
    ...punctuators.map((range) => token("Punctuator", range)),
    ...topics.map((range) => token("Identifier", range)),
  ].sort((a, b) => a.range[0] - b.range[0]);
}

function punctuatorRanges(step: PipeStep): Range[] {
  const [start, end] = step.operatorRange;
  const opener: Range = [start, start + 2];
  return isAdverbialStep(step) ? [opener, [end - 1, end]] : [opener];
}
