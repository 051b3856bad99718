// `switch (input |@maybe> body)`. TypeScript narrows by no form of it, so each clause tests its cases again.
import type * as t from "@babel/types";
import { child, children, withoutParentheses, type Path } from "../tree";
import type { Construct, Write, Writer } from "../writer";
import { unfold } from "./narrowing";
import { comparison, inParentheses, isTypeof, pipelineIn } from "./tests";

type Clause = Path<t.SwitchCase>;

const EXIT = /^(Break|Continue|Return|Throw)Statement$/;

export const narrowingClause: Construct = (writer, path, context) => {
  const { node, parent } = path;
  if (node.type !== "SwitchCase" || node.consequent.length === 0 || writer.out.isRepeating) return undefined;
  const discriminant = child(parent!, "discriminant");
  if (!pipelineIn(discriminant)) return undefined;
  const all = children(parent!).filter(({ key }) => key === "cases") as Clause[];
  const own = clausesThatLeadTo(node, all);
  const isDefault = own.some(({ node }) => !node.test);
  const tested = isDefault ? all.filter((clause) => !own.includes(clause)) : own;
  const cases = tested.map((clause) => child(clause, "test"));
  const tests = cases.flatMap((value) => comparison(writer, discriminant, "===", value, context) ?? []);
  if (tests.length === 0 || tests.length < cases.length) return undefined;
  const unfolded = unfold(
    writer,
    { ...tests[0], mergesNullish: tests.every((test) => test.mergesNullish) },
    context,
  );
  if (!unfolded) return undefined;

  const { out } = writer;
  const statements = children(path).filter(({ key }) => key === "consequent");
  const start = afterColon(writer, node);
  // Someone is still typing the clause.
  if (start <= node.start || start > statements[0].node.start) return undefined;
  /** `switch (value) { case a: case b: break; default: throw 0; }`, or the opposite for a default clause. */
  const writeGuard = (value: Write): void => {
    out.glue(isTypeof(withoutParentheses(discriminant).node) ? "switch (typeof " : "switch (");
    inParentheses(writer, value);
    out.glue(") { ");
    for (const path of cases) {
      out.glue("case ");
      writer.write(path, context);
      out.glue(": ");
    }
    out.glue(isDefault ? "throw 0; } " : "break; default: throw 0; } ");
  };
  return () => {
    writer.writeAll(node.test ? [child(path, "test")] : [], context, { start: node.start, end: start });
    out.repeat(() => {
      for (const writeInput of unfolded.inputs) {
        out.glue("if (");
        writeInput();
        out.glue(" == null) ");
        writeGuard(writeInput);
        // Only a clause that no nullish value reaches may narrow the result on every path.
        if (tests.some((test) => test.suitsNullish) !== isDefault) out.glue("else ");
      }
      writeGuard(unfolded.result);
    });
    writer.writeAll(statements, context, { start, end: node.end });
  };
};

/** The offset after a clause's colon. The comments that follow it belong to the first statement. */
function afterColon({ file }: Writer, { start, test }: t.SwitchCase): number {
  let colon = (test?.end ?? start!) - 1;
  do colon = file.source.indexOf(":", colon + 1);
  while (file.comments.some(({ start, end }) => start <= colon && colon < end));
  return colon + 1;
}

/** The clause and the empty ones above it. Gives none if statements may fall through to it. */
function clausesThatLeadTo(clause: t.SwitchCase, all: Clause[]): Clause[] {
  const end = all.findIndex(({ node }) => node === clause);
  const above = all.slice(0, end).findLastIndex(({ node }) => node.consequent.length > 0);
  return above < 0 || endsInExit(all[above].node.consequent) ? all.slice(above + 1, end + 1) : [];
}

function endsInExit(statements: t.Statement[]): boolean {
  const last = statements.at(-1);
  return last?.type === "BlockStatement" ? endsInExit(last.body) : EXIT.test(last?.type ?? "");
}
