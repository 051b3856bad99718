// TypeScript sets a class's parameter properties and fields after the constructor's statement `super(…);`.
// If it finds no such statement it sets them first, which throws, and it does not always report that.
// The compiler makes a statement of the call where it can. This finds the calls that are left.
import type * as t from "@babel/types";
import { parse } from "@pipe-adverbs/parser";
import { nodesIn, pluginsFor, visitChildren } from "@pipe-adverbs/parser/meaning";
import type { Position } from "../lines";

export const MISPLACED_SUPER =
  "TypeScript sets this class's fields and parameter properties after the statement `super(…);`, and this call is " +
  "no such statement. Put the pipeline in its arguments: `super(input |> …)`.";

export interface ClassOptions {
  /** Whether the `target` is ES2022 or later. */
  targetHasFields: boolean;
  useDefineForClassFields?: boolean;
  experimentalDecorators?: boolean;
}

type Member = t.ClassBody["body"][number];

/** Where compiled code calls `super` in a constructor that needs the call as a statement, and has none. */
export function misplacedSuperCalls(fileName: string, code: string, options: ClassOptions): Position[] {
  if (!/\bsuper\s*[(</]/.test(code)) return [];
  const { program } = parse(code, {
    plugins: pluginsFor(fileName, code, options.experimentalDecorators ? "decorators-legacy" : "decorators"),
    sourceType: "unambiguous",
    errorRecovery: true,
  });
  return nodesIn(program as t.Program)
    .filter((node) => node.type === "ClassBody")
    .flatMap(({ body: members }) => {
      const constructor = members.find(isConstructor);
      if (!constructor || hasSuperStatement(constructor.body)) return [];
      const addsStatements =
        constructor.params.some(({ type }) => type === "TSParameterProperty") ||
        members.some((member) => addsStatement(member, options));
      return addsStatements ? superCallsIn(constructor.body) : [];
    })
    .map(({ loc }) => [loc!.start.line - 1, loc!.start.column]);
}

const isConstructor = (node: t.Node): node is t.ClassMethod =>
  node.type === "ClassMethod" && node.kind === "constructor";

const isSuperCall = (node: t.Node): boolean => node.type === "CallExpression" && node.callee.type === "Super";

function hasSuperStatement({ body }: t.BlockStatement): boolean {
  return body.some((statement) =>
    statement.type === "TryStatement"
      ? hasSuperStatement(statement.block)
      : statement.type === "ExpressionStatement" && isSuperCall(statement.expression),
  );
}

function superCallsIn(node: t.Node): t.Node[] {
  const calls = isSuperCall(node) ? [node] : [];
  if (!isConstructor(node)) visitChildren(node, (child) => void calls.push(...superCallsIn(child)));
  return calls;
}

/** Whether TypeScript adds a statement to the constructor for `member`. */
function addsStatement(member: Member, options: ClassOptions): boolean {
  const { targetHasFields, useDefineForClassFields = targetHasFields, experimentalDecorators } = options;
  if (!("key" in member) || member.static) return false;
  if (member.decorators?.length && !experimentalDecorators) return true;
  const keepsFields = targetHasFields && useDefineForClassFields;
  if (keepsFields || ("declare" in member && member.declare)) return false;
  if (member.key.type === "PrivateName") return true;
  return "value" in member && Boolean(member.value ?? useDefineForClassFields);
}
