// Writes a block's translation as calls of its modifier. See `runBlock` in the runtime.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { bindingsOf } from "@pipe-adverbs/parser/internal";
import type { Binding, Ending, EndingOf, Translation } from "@pipe-adverbs/parser/internal";
import { declaredBy, freeUses } from "@pipe-adverbs/parser/meaning";
import { callMethod, voidZero } from "../nodes";
import { arrow, declaration, replacePause } from "./build";
import type { BlockVariables } from "./variables";

type Branching = EndingOf<"if" | "braces">;

const isBranching = (ending: Ending): ending is Branching => ending.kind === "if" || ending.kind === "braces";

/** @param calls The variable through which the statements reach the modifier. */
export function writeCalls(root: Translation, calls: string, names: BlockVariables): t.Statement[] {
  const call = (method: string, ...args: t.Expression[]): t.Expression => callMethod(calls, method, ...args);
  const value = (index = 0): t.Identifier => t.identifier(names.nth("value", index));
  const setAsideName = (id: number): t.Identifier => t.identifier(names.like(`after${id}`));
  const later = (body: Translation): t.Expression => arrow([], list(body));

  function list({ statements, ending }: Translation): t.Statement[] {
    if (!ending) return statements;
    if (isBranching(ending)) return [...statements, ...branching(ending)];
    const result = t.returnStatement(expression(ending));
    // Coverage counts the `return` as the statement that it stands for.
    const source = ending.kind === "combine" ? ending.first : ending;
    const standsFor = "statement" in source && !isBranching(source) ? source.statement : undefined;
    return [...statements, standsFor ? inPlaceOf(standsFor, result) : result];
  }

  function branching(ending: Branching): t.Statement[] {
    if (ending.kind === "braces") return [braces(ending.statement, ending.body)];
    const { statement, consequent, alternate, goesOn, setAside } = ending;
    const isGuard = goesOn === "alternate" && !statement.alternate;
    const otherwise = isGuard ? null : braces(statement.alternate, alternate);
    const choice = inPlaceOf(
      statement,
      t.ifStatement(statement.test, braces(statement.consequent, consequent), otherwise),
    );
    if (isGuard) return [choice, ...list(alternate)];
    return setAside
      ? [declaration("const", [[setAsideName(setAside.id), later(setAside.rest)]]), choice]
      : [choice];
  }

  function braces(source: t.Statement | null | undefined, body: Translation): t.Statement {
    const block = t.blockStatement(list(body));
    return source?.type === "BlockStatement" ? inPlaceOf(source, block) : { ...block, loc: source?.loc };
  }

  function expression(ending: Ending): t.Expression {
    switch (ending.kind) {
      case "zero":
        return call("zero");
      case "resume":
        return t.callExpression(setAsideName(ending.id), []);
      case "if":
      case "braces":
        return t.callExpression(arrow([], branching(ending)), []);
      case "combine":
        return call("combine", expression(ending.first), later(ending.rest));
      case "applyFrom": {
        const { statement, rest } = ending;
        if (t.isExpressionStatement(statement)) return call("applyFrom", statement.expression, later(rest));
        return binding("applyFrom", bindingsOf(statement), statement.kind, rest);
      }
      case "await":
        return awaiting(ending);
      case "for": {
        const { statement, body } = ending;
        const kind = t.isVariableDeclaration(statement.left) ? statement.left.kind : undefined;
        return binding("for", bindingsOf(statement), kind, body);
      }
      case "while":
        return call("while", t.arrowFunctionExpression([], ending.statement.test), later(ending.body));
      case "try":
        return trying(ending);
      default:
        return call(ending.kind, ending.argument ?? voidZero());
    }
  }

  /** Binds the inputs of `=*`, `await` or a loop for `rest`. `kind` is absent in a loop that assigns to what is already declared. */
  function binding(
    method: string,
    bindings: Binding[],
    kind: t.VariableDeclaration["kind"] | undefined,
    rest: Translation,
  ): t.Expression {
    const inputs = bindings.map(({ input }) => input);
    const targets = bindings.map(({ target }) => target);
    // A parameter is no constant, and its defaults would not see the names of the body.
    const fitsParameter = (target: t.Node): target is t.Identifier =>
      t.isIdentifier(target) &&
      (kind === "let" || (kind === "const" && !names.mayBeAssigned(target.name))) &&
      !(target.typeAnnotation && targets.length > 1);

    let body = list(rest);
    // The body of a loop has a scope of its own, and may declare a name that its head mentions.
    const inHead = method === "for" ? targets.flatMap(freeUses).map(({ name }) => name) : [];
    if (body.flatMap(declaredBy).some((name) => inHead.includes(name))) body = [t.blockStatement(body)];

    const parameters = targets.every(fitsParameter) ? targets : targets.map((_, index) => value(index));
    if (parameters !== targets) {
      const store = kind
        ? declaration(
            kind,
            targets.map((target, index) => [target, value(index)]),
          )
        : t.expressionStatement(t.assignmentExpression("=", targets[0] as t.LVal, value()));
      body = [store, ...body];
    }
    if (inputs.length === 1) return call(method, inputs[0], arrow(parameters, body));
    return call(method, call("all", ...inputs), arrow([t.arrayPattern(parameters)], body));
  }

  function awaiting({ statement, pause, rest }: EndingOf<"await">): t.Expression {
    if (t.isVariableDeclaration(statement)) {
      const { id } = statement.declarations[0];
      const after = { ...rest, statements: rest.statements.slice(1) };
      return binding("await", [{ target: id, input: pause.argument }], statement.kind, after);
    }
    const body = list(rest);
    const [first] = body;
    const takesValue = t.isReturnStatement(statement) || first === statement;
    if (takesValue) replacePause(first, pause, value());
    return call("await", pause.argument, arrow(takesValue ? [value()] : [], body));
  }

  function trying({ statement, block, handler }: EndingOf<"try">): t.Expression {
    const { finalizer } = statement;
    const cleanUp = finalizer && arrow([], finalizer.body);
    if (!handler) return call("tryFinally", later(block), cleanUp!);
    const { param } = statement.handler!;
    const caught = call("tryCatch", later(block), arrow(param ? [param] : [], list(handler)));
    return cleanUp ? call("tryFinally", t.arrowFunctionExpression([], caught), cleanUp) : caught;
  }

  return list(root);
}
