// The calls of a modifier that the last statement of a list stands for, as the parser's `translate` lays them out.
import type { Ending, EndingOf, Translation } from "@pipe-adverbs/parser/internal";
import { IMPLICIT_ANY, UNUSED } from "../codes";
import type { OffsetRange } from "../range";
import { child, withoutParentheses, type Path } from "../tree";
import { writeIf } from "./branches";
import type { CallsWriter } from "./calls";
import { writeFor, writeWhile } from "./loops";
import { declare, ending, inputsOf, keywordOf, operandOf } from "./parts";
import { spaceAfter, withSpace } from "./space";
import { writeTry } from "./try";

/** Writes statements that return the context. */
export function writeEnding(calls: CallsWriter, last: Ending, place: OffsetRange): void {
  const first = last.kind === "combine" ? last.first : last;
  const write = (): void => {
    if (last.kind === "if") return writeIf(calls, last);
    if (last.kind === "braces") return calls.braces(last.body, calls.placeOf(last.statement));
    ending(calls.writer, "return ");
    writeContext(calls, last, place);
  };
  if ("statement" in first) withSpace(calls.writer, calls.pathOf(first.statement), write);
  else write();
}

/** Writes an expression whose value is the context. */
function writeContext(calls: CallsWriter, last: Ending, outer: OffsetRange): void {
  const { writer } = calls;
  if (last.kind === "zero") return calls.call("zero", outer);
  if (last.kind === "resume") return writer.out.glue(`${calls.resume(last.id)}()`);
  if (last.kind === "combine") {
    const place = "statement" in last.first ? calls.placeOf(last.first.statement) : outer;
    const rest = (): void => calls.later(place, () => calls.statements(last.rest, place));
    return calls.call("combine", place, () => writeContext(calls, last.first, place), rest);
  }
  const statement = calls.pathOf(last.statement);
  const place = calls.placeOf(last.statement);
  switch (last.kind) {
    case "applyFrom":
      return writeApplyFrom(calls, statement, place, last.rest);
    case "await":
      return writeAwait(calls, last);
    case "return":
    case "returnFrom":
      return calls.call(last.kind, place, calls.operand(operandOf(writer, statement)));
    case "yield":
    case "yieldFrom": {
      const pause = withoutParentheses(child(statement, "expression"));
      return calls.call(last.kind, place, calls.operand(operandOf(writer, pause)));
    }
    case "for":
      return writeFor(calls, statement, place, last.body);
    case "while":
      return writeWhile(calls, statement, place, last.body);
    case "try":
      return writeTry(calls, last, place);
    default:
      return calls.onTheSpot(() => writeEnding(calls, last, place));
  }
}

/** `m.applyFrom(a, (value) => { const p = value; rest })` */
function writeApplyFrom(calls: CallsWriter, statement: Path, place: OffsetRange, rest: Translation): void {
  const { writer } = calls;
  const inputs = inputsOf(writer, statement);
  calls.call("applyFrom", place, calls.joined(inputs, statement), () => {
    const isDeclaration = statement.node.type === "VariableDeclaration";
    const values = calls.parameters(isDeclaration ? inputs : [], statement);
    writer.out.glue(" => { ");
    if (isDeclaration) declare(writer, statement, calls.context, values);
    writer.out.glue(";");
    spaceAfter(writer, statement);
    calls.statements(rest, place);
    writer.out.glue("}");
  });
}

/** `m.await(a, (value) => { rest })`, where the rest starts with the statement that holds the `await`. */
function writeAwait(calls: CallsWriter, { pause, rest }: EndingOf<"await">): void {
  const { writer } = calls;
  const path = calls.pathOf(pause);
  const place = keywordOf(writer, path.node);
  const name = writer.variable(path.node.start, "value", "awaited");
  calls.awaited.set(pause, name);
  calls.call("await", place, calls.operand(operandOf(writer, path)), () => {
    writer.out.mute([...UNUSED, ...IMPLICIT_ANY], () => writer.out.glue(`(${name}) => `));
    calls.braces(rest, place);
  });
}
