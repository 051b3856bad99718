// An `await` in a body.
import { AWAIT_OUTSIDE_ASYNC } from "../codes";
import { child, frameOf } from "../tree";
import type { Construct } from "../writer";

/**
 * An async arrow would lose narrowing and flatten promises, so the `await` stays in a plain one.
 * There TypeScript reads it as an operator only if a word follows, such as `new`.
 */
export const awaitInBody: Construct = (writer, path, context) => {
  if (path.node.type !== "AwaitExpression") return undefined;
  const frame = frameOf(path);
  const isAllowed = context.builtIn?.awaits ?? (!frame || frame.async);
  if (!context.inArrow && (isAllowed || !context.topic)) return undefined;
  const { out } = writer;
  const { start, end } = path.node;
  const keywordEnd = start + "await".length;
  return () => {
    out.mute(isAllowed ? [AWAIT_OUTSIDE_ASYNC] : [], () => out.copy({ start, end: keywordEnd }));
    out.glue(" new ");
    writer.helper("Identity", () =>
      writer.write(child(path, "argument"), context, { start: keywordEnd, end }),
    );
  };
};
