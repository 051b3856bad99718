// `switch (input |@maybe> body)`. TypeScript narrows by no form of it, so each clause tests its cases again.
import type * as t from "@babel/types";
import { child, children, type Path } from "../tree";
import type { Construct, Writer } from "../writer";
import { effectOf } from "./narrowing";
import { comparison, pipelineIn } from "./tests";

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
  const effects = tested.map((clause) => {
    const test = comparison(writer, discriminant, "===", child(clause, "test"), context);
    return test && effectOf(writer, test, context);
  });
  if (effects.length === 0 || !effects.every((effect) => effect !== undefined)) return undefined;

  const { out } = writer;
  const statements = children(path).filter(({ key }) => key === "consequent");
  const start = afterColon(writer, node);
  // Someone is still typing the clause.
  if (start <= node.start || start > statements[0].node.start) return undefined;
  return () => {
    writer.writeAll(node.test ? [child(path, "test")] : [], context, { start: node.start, end: start });
    out.repeat(() => {
      out.glue(isDefault ? "if ((false" : "if (!(false");
      for (const writeEffect of effects) {
        out.glue(" || (");
        writeEffect();
        out.glue(")");
      }
      out.glue(")) throw 0; ");
    });
    writer.writeAll(statements, context, { start, end: node.end });
  };
};

/** The comments that follow belong to the first statement. */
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
