// A block under `Result` or `AsyncResult`, as a function in which every `return` gives a result.
import { hasStar } from "@pipe-adverbs/parser";
import { UNREACHABLE } from "../codes";
import type { Path } from "../tree";
import type { BuiltIn, Context, Write, Writer } from "../writer";
import { modifier, operandOf, resultPlaceOf, settled, type BlockPath, type Operand } from "./parts";

export const givesResult = ({ unwrap }: BuiltIn): boolean => unwrap === "valueIn";

/** An input, which must be a result. */
export function checkedResult(writer: Writer, input: Operand | undefined, context: Context): void {
  writer.helper("result", () => settled(writer, input, context));
}

/** `return { ok: true, value };` for `return`, and `return input;` for `return*`. */
export function returnResult(writer: Writer, statement: Path, context: Context): void {
  const { out } = writer;
  const { start } = statement.node;
  const keyword = { start, end: start + "return".length };
  const argument = operandOf(writer, statement);
  out.copy(keyword);
  out.glue(" ");
  out.substitute(keyword, () => {
    if (hasStar(statement.node)) return checkedResult(writer, argument, context);
    out.glue("{ ok: ");
    writer.helper("ok", () => {});
    out.glue(", ");
    out.substitute(keyword, () => out.glue("value"));
    out.glue(": ");
    settled(writer, argument, context);
    out.glue(" }");
  });
  out.glue(";");
}

/** Returns a success of `undefined`, but only if TypeScript finds that the end of the block can be reached. */
export function endWithSuccess(writer: Writer, block: BlockPath): void {
  const { out } = writer;
  const name = writer.variable(block.node.start, "the end of the block", "end");
  out.mute(UNREACHABLE, () => {
    out.glue(`let ${name} = true; `);
    out.substitute(resultPlaceOf(block), () => out.glue("return"));
    writer.helper("atEnd", () => out.glue(name));
    out.glue("; ");
  });
}

/**
 * Makes one `Result<Value, Error>` of the union that the function gives. The modifier's own methods do that,
 * because a declaration file can name that type only as it comes from the user's import.
 */
export function asBlockResult(writer: Writer, block: BlockPath, context: Context, outcome: Write): void {
  const { out } = writer;
  const name = writer.variable(block.node.start, "result", "outcome");
  writer.helper("finished", () => {
    outcome();
    out.repeat(() => {
      out.glue(`, (${name}) => (`);
      modifier(writer, block, context);
      out.glue("\n).run(() => (");
      modifier(writer, block, context);
      out.glue(`\n).returnFrom(${name}))`);
    });
  });
}
