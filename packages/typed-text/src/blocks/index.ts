// Replaces each context block and context function by ordinary code of the same type.
import { isContextBlock, isContextFunction } from "@pipe-adverbs/parser";
import { CONTEXTS } from "../modules";
import { operatorOf } from "../shape";
import type { OffsetRange } from "../range";
import { child, children } from "../tree";
import { type BuiltIn, type Construct, type Context, type Writer } from "../writer";
import {
  builtInFor,
  builtInBlock,
  builtInOperation,
  builtInStatements,
  hasOperation,
  MISPLACED,
} from "./built-in";
import { awaitedValue, CallsWriter } from "./calls";
import { writeEnding } from "./endings";
import { modifier, operationsIn, type BlockPath } from "./parts";

/** The statements that may hold an operation. The parser refuses one in any other. */
const TRANSLATED = /^(VariableDeclaration|(Expression|Return|If|Block|ForOf|While|Try)Statement)$/;

const contextBlock: Construct = (writer, path, context) => {
  if (!isContextBlock(path.node)) return undefined;
  return () =>
    writeBlock(writer, path as BlockPath, context, { topic: context.topic, borrowed: context.borrowed });
};

/** `function name(params) { return block }` */
const contextFunction: Construct = (writer, path, { topic }) => {
  if (!isContextFunction(path.node)) return undefined;
  const { out } = writer;
  const block = path as BlockPath;
  const body = child(block, "body").node;
  const signature = children(block).filter(({ key }) => key !== "modifier" && key !== "body");
  const returnType = signature.find(({ key }) => key === "returnType");
  const resultPlace = returnType ? child(returnType, "typeAnnotation").node : placeOf(block);
  const builtIn = builtInOf(writer, block);
  // Where the function can hold the statements itself, each `return` is checked against its return type.
  const canBeAsync = !returnType || writer.textOf(resultPlace).startsWith("Promise<");
  const own = builtIn && !builtIn.yields && (!builtIn.awaits || canBeAsync) ? builtIn : undefined;
  return () =>
    out.step(placeOf(block), () => {
      if (own?.awaits) out.glue("async ");
      writer.writeAll(signature, { topic }, { start: operatorOf(block).end, end: body.start });
      if (own) {
        out.glue("{ void ");
        modifier(writer, block, { topic });
        // The statements may declare a parameter's name again.
        out.glue(";{");
        builtInStatements(writer, block, { topic }, own);
        out.glue("}");
      } else {
        out.glue("{ ");
        out.substitute(resultPlace, () => out.glue("return"));
        writeBlock(writer, block, { topic }, { topic });
      }
      out.glue("}");
    });
};

const builtInModifier: Construct = (writer, path) => {
  const name = writer.names.implicitModifierAt(path)?.name;
  if (!name) return undefined;
  return () => {
    writer.out.glue(`${writer.module(CONTEXTS)}.`);
    writer.out.substitute(path.node, () => writer.out.mapped(name, path.node, "name"));
  };
};

export const BLOCK_CONSTRUCTS = [
  contextBlock,
  contextFunction,
  builtInModifier,
  builtInOperation,
  awaitedValue,
];

function writeBlock(writer: Writer, block: BlockPath, outer: Context, inner: Context): void {
  const { out } = writer;
  const place = placeOf(block);
  const builtIn = builtInOf(writer, block);
  out.step(place, () => {
    if (builtIn) {
      out.glue("(");
      out.substitute(block.node, () => {
        out.glue("void ");
        modifier(writer, block, outer);
        out.glue(", ");
        builtInBlock(writer, block, inner, builtIn);
      });
      out.glue(")");
    } else {
      const name = writer.variable(place.start, writer.textOf(child(block, "modifier").node), "modifier");
      out.glue(`((${name}) => `);
      new CallsWriter(writer, block, inner, name, writeEnding).write(place);
      out.glue(")(");
      modifier(writer, block, outer);
      out.glue("\n)");
    }
  });
}

/** How to write the block as one function. One that uses what its modifier lacks is written as calls, which report that. */
function builtInOf(writer: Writer, block: BlockPath): BuiltIn | undefined {
  const traits = writer.names.resolver.modifierOf(block.node.modifier);
  const builtIn = traits && builtInFor(traits);
  const operations = operationsIn(block).map(({ node }) => node);
  if (builtIn && operations.every((operation) => hasOperation(builtIn, operation))) return builtIn;
  return operations.every(({ type }) => TRANSLATED.test(type)) ? undefined : MISPLACED;
}

/** The range of `in @modifier` or `@modifier`, where an error of the whole block goes. */
function placeOf(block: BlockPath): OffsetRange {
  return { start: block.node.start, end: child(block, "modifier").node.end };
}
