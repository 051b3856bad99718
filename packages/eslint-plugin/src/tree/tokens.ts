import type { HostNode, StandIn } from "@pipe-adverbs/stand-in";

/** Swaps the stand-in's own tokens for those of the source. Each edit has replaced one token, or none. */
export function restoreTokens(hostTokens: HostNode[], standIn: StandIn): HostNode[] {
  const kept = hostTokens.filter(({ range }) => !standIn.isInEdit(range[0]));
  for (const token of kept) standIn.restoreOffsets(token);

  const topics = new Set(standIn.pipes.topics.map(([start]) => start));
  const replaced = standIn.edits
    .filter(({ range }) => range[0] < range[1])
    .map(({ range }) => {
      const value = standIn.original.slice(...range);
      return { type: topics.has(range[0]) ? "Identifier" : typeOf(value), value, range };
    });
  return [...kept, ...replaced].sort((a, b) => a.range[0] - b.range[0]);
}

function typeOf(token: string): string {
  if (token === "and" || token === "of") return "Identifier";
  return /^\w/.test(token) ? "Keyword" : "Punctuator";
}
