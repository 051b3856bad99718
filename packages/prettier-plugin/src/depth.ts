// Prettier parses and prints by recursion, so very deep code overflows the stack. This file makes that an
// error with a position. A long pipeline is not deep here, because its steps are one flat list.
import { asContext } from "@pipe-adverbs/parser/internal";
import { Lines, type HostNode, type StandIn } from "@pipe-adverbs/stand-in";
import { errorAt } from "./errors";

/** Acorn runs a regular expression on a full stack, which can abort Node, so it must never get that far. */
const MAX_BLOCKS_FOR_ACORN = 64;

/** The stand-in of each tree with pipes, by the tree's root. */
export const standIns = new WeakMap<HostNode, StandIn>();

export function assertAcornCanParse({ original, pipes }: StandIn): void {
  const { depth, offset } = deepestOf(pipes.blockSyntax.filter(asContext));
  if (depth > MAX_BLOCKS_FOR_ACORN) throw tooDeepAt(original, offset);
}

/** Gives an error at the most deeply nested pipeline or block for a stack overflow, and any other as it is. */
export function locateOverflow(error: unknown, { original, pipes }: StandIn): unknown {
  // Engines differ in the class and the message of this error.
  if (!/^Maximum call stack size|^too much recursion/.test((error as Error).message)) return error;
  const { offset } = deepestOf([...pipes.pipelines.map(([first]) => first), ...pipes.blockSyntax]);
  return tooDeepAt(original, offset);
}

function tooDeepAt(text: string, offset: number): Error {
  const message =
    "This code is nested too deeply for Prettier. Move a part of it into a function of its own.";
  return errorAt(message, new Lines(text).positionAt(offset));
}

function deepestOf(nodes: { start?: number | null; end?: number | null }[]) {
  let deepest = { depth: 0, offset: 0 };
  let openEnds: number[] = [];
  for (const { start, end } of nodes.toSorted((a, b) => a.start! - b.start!)) {
    openEnds = [...openEnds.filter((openEnd) => openEnd > start!), end!];
    if (openEnds.length > deepest.depth) deepest = { depth: openEnds.length, offset: start! };
  }
  return deepest;
}
