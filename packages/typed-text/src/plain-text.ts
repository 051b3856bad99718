// Standard syntax in place of ours, character for character, so that positions need no mapping.
//
//   user |> f(%) |@maybe: name> g(%)      in @maybe { const a =* f() and b =* g(); do* h(); }
//   user ?? f(ǃ) ??maybe| name> g(ǃ)      function(){ const a =  f() ,   b =  g(); !   h(); }
import { hasStar, isContextBlock, isContextFunction, isForOfAnd, isPipeStep } from "@pipe-adverbs/parser";
import { operatorOf, type StepPath } from "./shape";
import type { OffsetRange } from "./range";
import { ancestry, descendants, type Path } from "./tree";

/** A letter that nobody writes, so that the topic can be put back into the names in an outline. */
export const TOPIC_LETTER = "\u01c3";

export interface Overwritten {
  text: string;
  /** Where a formatter would lay out the stand-in, and not our syntax. */
  fixed: OffsetRange[];
}

interface Overwrite {
  start: number;
  text: string;
  fixed?: OffsetRange;
}

export function overwriteOurSyntax(source: string, root: Path | undefined): Overwritten {
  const characters = source.split("");
  const overwrites = (root ? descendants(root) : []).flatMap((path) => [
    ...forPipes(source, path),
    ...forBlocks(source, path),
  ]);
  for (const { start, text } of overwrites) characters.splice(start, text.length, ...text);
  return { text: characters.join(""), fixed: overwrites.flatMap(({ fixed }) => fixed ?? []) };
}

function forPipes(source: string, path: Path): Overwrite[] {
  const { node } = path;
  if (node.type === "TopicReference")
    return [{ start: node.start, text: TOPIC_LETTER.repeat(node.end - node.start) }];
  if (!isPipeStep(node)) return [];
  const { adverb, binding } = (path as StepPath).node;
  const operator = operatorOf(path as StepPath);
  // In the plain text, a conditional takes in the steps that follow it, and they would be indented with it.
  const fixed = node.left.type === "ConditionalExpression" ? path.parent!.node : operator;
  const bar = { start: operator.start, text: "??", fixed };
  const colon = adverb ? colonBetween(source, adverb.end!, binding?.start ?? operator.end) : undefined;
  return colon === undefined ? [bar] : [bar, { start: colon, text: binding ? "|" : " " }];
}

function colonBetween(source: string, start: number, end: number): number | undefined {
  const code = source.slice(start, end).replace(/\/\/.*|\/\*[^]*?\*\//g, ({ length }) => " ".repeat(length));
  return code.includes(":") ? start + code.indexOf(":") : undefined;
}

function forBlocks(source: string, path: Path): Overwrite[] {
  /** Takes the first text that fits, and keeps the line breaks and the space that follows. */
  function over([start, end]: number[], ...texts: string[]): Overwrite {
    const blank = source.slice(start, end).replace(/./g, " ");
    const text = texts.find((each) => blank.startsWith(" ".repeat(each.length))) ?? "";
    return { start, text: text + blank.slice(text.length), fixed: { start, end: end + 1 } };
  }
  const joiner = (range: number[] | undefined, text: string): Overwrite[] =>
    range ? [{ ...over(range, text), fixed: { start: range[0] - 1, end: range[1] + 1 } }] : [];

  const node: OffsetRange & { type: string } = path.node;
  if (isContextBlock(node)) {
    const startsStatement = [...ancestry(path)].some(
      (outer) => outer.node.type === "ExpressionStatement" && outer.node.start === node.start,
    );
    return [over([node.start, node.body.start!], startsStatement ? "_=>" : "function()", "()=>")];
  }
  if (isContextFunction(node)) return [over(node.operatorRange, "async ")];
  if (isForOfAnd(node))
    return node.and.flatMap(({ andRange, operatorRange }) => [
      ...joiner(andRange, "|"),
      over(operatorRange, "|"),
    ]);
  if (hasStar(node)) {
    if (node.type !== "VariableDeclaration") return [over(node.operatorRange, "return", "!")];
    return node.declarations.flatMap(({ andRange, operatorRange }) => [
      ...joiner(andRange, ","),
      over(operatorRange, "="),
    ]);
  }
  // The function that stands for a block is neither async nor a generator.
  const keyword =
    /^(Await|Yield)Expression$/.test(node.type) && /^\w+\*?/.exec(source.slice(node.start, node.end));
  return keyword
    ? [{ start: node.start, text: "", fixed: { start: node.start, end: node.start + keyword[0].length + 1 } }]
    : [];
}
