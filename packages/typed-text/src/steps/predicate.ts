// The body of an adverb that tests each value, such as `filter`. TypeScript infers a type predicate only
// for an arrow whose one expression narrows the parameter itself, so the step's name must be that parameter.
import { boundNames, nodesIn, unwrap } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import { IMPLICIT_ANY, UNUSED } from "../codes";
import { operatorOf, type StepPath } from "../shape";
import { child } from "../tree";
import type { Context, Topic, Writer } from "../writer";
import { body } from "./parts";

/** Whether the name can stand for the topic too. A parameter could be assigned, or hidden by another name. */
export function canBeParameter(writer: Writer, step: StepPath): boolean {
  const { binding, right } = step.node;
  if (binding?.type !== "Identifier" || writer.names.adverbOf(step)?.bodyGives !== "test") return false;
  const isName = (node: t.Node): boolean => node.type === "Identifier" && node.name === binding.name;
  const isHidden = nodesIn(right).some(
    (node) => isName(node) && writer.names.scopes.declarationOf(node as t.Identifier) !== binding,
  );
  return !isHidden && !nodesIn(right).some((node) => boundNames(targetOf(node)).includes(binding.name));
}

function targetOf(node: t.Node): t.Node | undefined {
  if (node.type === "UpdateExpression") return unwrap(node.argument);
  return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type)
    ? unwrap((node as t.ForOfStatement).left)
    : undefined;
}

/** `(name) => body` */
export function predicate(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  const binding = child(step, "binding");
  const name = writer.textOf(binding.node);
  const topic: Topic = {
    operator: operatorOf(step),
    isNarrowable: true,
    write: ({ node }) => out.mapped(name, node, "name"),
  };
  out.glue("(");
  out.mute([...UNUSED, ...IMPLICIT_ANY], () => writer.write(binding, context));
  out.glue(") => ");
  body(writer, step, { ...context, topic, inArrow: true });
}
