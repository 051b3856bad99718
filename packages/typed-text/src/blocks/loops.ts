// `for…of` and `while`, as calls of a modifier.
import type { Translation } from "@pipe-adverbs/parser/internal";
import type { OffsetRange } from "../range";
import type { Path } from "../tree";
import type { Write } from "../writer";
import type { CallsWriter } from "./calls";
import { inputsOf, loopHeads } from "./parts";

/** `m.for(a, (value) => { for (const p of [value]) { body } })` */
export function writeFor(calls: CallsWriter, loop: Path, place: OffsetRange, body: Translation): void {
  const { writer } = calls;
  const inputs = inputsOf(writer, loop);
  const inArray = (value: Write) => (): void => {
    writer.out.glue("[");
    value();
    writer.out.glue("]");
  };
  calls.call("for", place, calls.joined(inputs, loop), () => {
    const values = calls.parameters(inputs, loop);
    writer.out.glue(" => { ");
    loopHeads(writer, loop, calls.context, "for", values.map(inArray));
    calls.braces(body, place);
    writer.out.glue(" throw 0; }");
  });
}

export function writeWhile(calls: CallsWriter, loop: Path, place: OffsetRange, body: Translation): void {
  const { out } = calls.writer;
  const test = calls.test(loop);
  const writeTest = (): void => {
    out.glue("() => ");
    test();
  };
  const writeGuard = (): void => {
    out.glue("if (!");
    test();
    out.glue(") throw 0; ");
  };
  calls.call("while", place, writeTest, () =>
    calls.delay(place, () => {
      // The test narrows the body, as in any loop.
      if (!out.isRepeating) out.repeat(writeGuard);
      calls.statements(body, place);
    }),
  );
}
