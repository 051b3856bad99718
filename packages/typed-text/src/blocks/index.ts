// Replaces each context block and context function by ordinary code of the same type.
import { isContextBlock, isContextFunction } from "@pipe-adverbs/parser";
import { CONTEXTS } from "../modules";
import { operatorOf } from "../shape";
import { child, children } from "../tree";
import { type BuiltIn, type Construct, type Context, type Writer } from "../writer";
import { builtInFor, builtInBlock, builtInOperation, builtInStatements, MISPLACED } from "./built-in";
import { awaitedValue, CallsWriter } from "./calls";
import { writeEnding } from "./endings";
import { modifier, operationsIn, placeOf, resultPlaceOf, type BlockPath } from "./parts";
import { givesResult } from "./results";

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
  const builtIn = builtInOf(writer, block);
  const own = builtIn && canHoldStatements(writer, block, builtIn) ? builtIn : undefined;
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
        out.substitute(resultPlaceOf(block), () => out.glue("return"));
        writeBlock(writer, block, { topic }, { topic });
      }
      out.glue("}");
    });
};

/** Whether a context function can hold its statements itself, so that each `return` is checked against its return type. */
function canHoldStatements(writer: Writer, block: BlockPath, builtIn: BuiltIn): boolean {
  if (builtIn.yields) return false;
  // With nothing to check, what matters is that the inferred type reads as one result.
  if (!child(block, "returnType").node) return !givesResult(builtIn);
  // An async function must name `Promise` or an alias, such as the type that has the name of `AsyncResult`.
  const [name] = writer.textOf(resultPlaceOf(block)).split("<");
  return !builtIn.awaits || name === "Promise" || name === writer.textOf(child(block, "modifier").node);
}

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
  const builtIn = traits && builtInFor(block, traits);
  if (builtIn) return builtIn;
  return operationsIn(block).every(({ node }) => TRANSLATED.test(node.type)) ? undefined : MISPLACED;
}
