// An `if` whose branches give a modifier's contexts.
import type { Ending, EndingOf } from "@pipe-adverbs/parser/internal";
import type { CallsWriter } from "./calls";
import { ending } from "./parts";

/** The methods that make a context of one value, the surest to infer first. */
const UNITS = ["return", "yield", "returnFrom", "yieldFrom"] as const;

/** What each way through `last` ends in. */
function lastCallsOf(last: Ending | null): Ending["kind"][] {
  if (!last) return [];
  if (last.kind === "if")
    return [last.consequent, last.alternate].flatMap(({ ending }) => lastCallsOf(ending));
  if (last.kind === "braces") return lastCallsOf(last.body.ending);
  return last.kind === "applyFrom" || last.kind === "await" ? lastCallsOf(last.rest.ending) : [last.kind];
}

/**
 * From `Context<A> | Context<B>` a method would infer one of the two, and refuse the other. So one
 * more branch gives a `Context<A | B>`, which TypeScript does infer from the type that it expects.
 */
export function writeIf(calls: CallsWriter, choice: EndingOf<"if">): void {
  const { writer } = calls;
  const { out } = writer;
  const used = lastCallsOf(choice);
  const method = UNITS.find((unit) => used.includes(unit));
  if (!method) return writeBranches(calls, choice);
  const name = writer.variable(choice.statement.start!, "value", "branches");
  // A conditional drops each branch that the new one covers.
  ending(writer, "return 0 ? ");
  writer.helper("never", () => {});
  out.glue(" : ");
  writer.helper("branches", () => {
    calls.onTheSpot(() => writeBranches(calls, choice));
    out.mute(undefined, () => {
      out.glue(`, (${name}) => (${name} = ${calls.modifier}.${method}(`);
      writer.helper("expected", () => {});
      out.glue("))");
    });
  });
}

function writeBranches(
  calls: CallsWriter,
  { statement, consequent, alternate, setAside }: EndingOf<"if">,
): void {
  const { out } = calls.writer;
  const place = calls.placeOf(statement);
  if (setAside) {
    // In parentheses it has no name, so the call hierarchy gives its calls to the function around it.
    out.glue(`const ${calls.resume(setAside.id)} = (() => `);
    calls.braces(setAside.rest, place);
    out.glue("); ");
  }
  out.glue("if ");
  calls.test(calls.pathOf(statement))();
  calls.braces(consequent, place);
  out.glue(" else ");
  calls.braces(alternate, place);
}
