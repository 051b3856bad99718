// `try`, as calls of a modifier.
import type * as t from "@babel/types";
import type { EndingOf, Translation } from "@pipe-adverbs/parser/internal";
import { IMPLICIT_ANY, UNUSED } from "../codes";
import type { OffsetRange } from "../range";
import { child, type Path } from "../tree";
import type { CallsWriter } from "./calls";
import { keywordOf } from "./parts";

export function writeTry(
  calls: CallsWriter,
  { statement, block, handler }: EndingOf<"try">,
  place: OffsetRange,
): void {
  const { writer } = calls;
  const path = calls.pathOf(statement);
  const attempt = (): void => calls.statements(block, place);
  const caught = (): void => {
    const clause = child(path, "handler");
    const catchPlace = keywordOf(writer, clause.node);
    calls.call(
      "tryCatch",
      catchPlace,
      () => calls.delay(place, attempt),
      () => writeCatch(calls, clause, catchPlace, handler!),
    );
  };
  // Someone is still typing a `try` that has neither clause.
  if (!handler && !statement.finalizer) return calls.onTheSpot(attempt);
  if (!statement.finalizer) return caught();
  const returnCaught = (): void => {
    writer.out.glue("return ");
    caught();
  };
  const cleanUp = (): void => {
    writer.out.glue("() => ");
    writer.write(child(path, "finalizer"), calls.context);
  };
  calls.call("tryFinally", place, () => calls.delay(place, handler ? returnCaught : attempt), cleanUp);
}

function writeCatch(calls: CallsWriter, clause: Path, place: OffsetRange, body: Translation): void {
  const { writer } = calls;
  writer.out.mute([...UNUSED, ...IMPLICIT_ANY], () => {
    writer.out.glue("(");
    if ((clause.node as t.CatchClause).param) writer.write(child(clause, "param"), calls.context);
    writer.out.glue(") => ");
  });
  calls.braces(body, place);
}
