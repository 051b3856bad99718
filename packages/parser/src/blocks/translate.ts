// Which calls of the modifier a list of statements becomes. Each tool writes them in its own way.
import type * as t from "@babel/types";
import { declaredBy } from "../meaning/declarations";
import { marksOf } from "../meaning/marks";
import { withoutParentheses } from "../meaning/nodes";
import { freeUses } from "../meaning/scopes";
import { hasStar } from "./ast";
import { alwaysExits, awaitIn, branchThatGoesOn, holdsOperation, listOf, yieldIn } from "./operations";
import type { Branch } from "./operations";

/** The body of a function: plain statements, and then the context to return, unless they always throw. */
export interface Translation {
  statements: t.Statement[];
  ending: Ending | null;
}

export type Ending =
  | { kind: "zero" }
  /** A declaration with `=*`, or `do*`. */
  | { kind: "applyFrom"; statement: t.VariableDeclaration | t.ExpressionStatement; rest: Translation }
  /** Unless it is a bare `await a;`, `rest` starts with `statement`, where the value replaces `pause`. */
  | { kind: "await"; statement: t.Statement; pause: t.AwaitExpression; rest: Translation }
  | {
      kind: "return" | "returnFrom" | "yield" | "yieldFrom";
      statement: t.Statement;
      argument: t.Expression | null | undefined;
    }
  | {
      kind: "if";
      statement: t.IfStatement;
      consequent: Translation;
      alternate: Translation;
      /** In an early exit, the branch that also holds the statements after the `if`. */
      goesOn?: Branch;
      /** Those statements, if a name of that branch would hide theirs: a function to declare first. */
      setAside?: { id: number; rest: Translation };
    }
  /** A call of the function that an `if` around it set aside. */
  | { kind: "resume"; id: number }
  | { kind: "braces"; statement: t.BlockStatement; body: Translation }
  | { kind: "for"; statement: t.ForOfStatement; body: Translation }
  | { kind: "while"; statement: t.WhileStatement; body: Translation }
  /** With both `catch` and `finally`, `tryCatch` goes inside `tryFinally`. */
  | { kind: "try"; statement: t.TryStatement; block: Translation; handler: Translation | null }
  | { kind: "combine"; first: Ending; rest: Translation };

export type EndingOf<Kind extends Ending["kind"]> = Ending & { kind: Kind };

/** What a list gives when it runs out. */
type Tail = EndingOf<"zero" | "resume">;

const ZERO: Tail = { kind: "zero" };

/** Takes the body of a block that the parser accepted, and leaves it unchanged. */
export function translate(body: t.Statement | null | undefined): Translation {
  return translateList(listOf(body), ZERO);
}

function translateList(list: t.Statement[], tail: Tail): Translation {
  const index = list.findIndex(holdsOperation);
  if (index < 0) return { statements: list, ending: alwaysExits(list.at(-1)) ? null : tail };
  return { statements: list.slice(0, index), ending: endingOf(list[index], list.slice(index + 1), tail) };
}

function endingOf(statement: t.Statement, following: t.Statement[], tail: Tail): Ending {
  const isLast = following.length === 0 && tail === ZERO;
  const rest = (): Translation => translateList(following, tail);
  const joined = (first: Ending): Ending => (isLast ? first : { kind: "combine", first, rest: rest() });

  if (hasStar(statement) && statement.type !== "ReturnStatement") {
    return { kind: "applyFrom", statement, rest: rest() };
  }
  const pause = awaitIn(statement);
  if (pause) {
    const after = statement.type === "ReturnStatement" ? endingIn(joined(contextOf(statement))) : rest();
    if (takesValue(statement, pause)) after.statements = [statement, ...after.statements];
    return { kind: "await", statement, pause, rest: after };
  }
  if (statement.type === "IfStatement" && !isLast) {
    const goesOn = branchThatGoesOn(statement);
    if (goesOn) return earlyExit(statement, goesOn, following, tail);
  }
  return joined(contextOf(statement));
}

const endingIn = (ending: Ending): Translation => ({ statements: [], ending });

function takesValue(statement: t.Statement, pause: t.AwaitExpression): boolean {
  if (statement.type !== "ExpressionStatement") return statement.type === "VariableDeclaration";
  return withoutParentheses(statement.expression) !== pause;
}

function earlyExit(statement: t.IfStatement, goesOn: Branch, following: t.Statement[], tail: Tail): Ending {
  const branch = statement[goesOn];
  // Plain braces stay, and keep their names to themselves.
  const own = branch?.type === "BlockStatement" && !holdsOperation(branch) ? [branch] : listOf(branch);
  const names = new Set(own.flatMap(declaredBy));
  const hidesName =
    names.size > 0 && following.flatMap(freeUses).some(({ name }) => names.has(name) || name === "eval");
  const setsAside = hidesName || (goesOn === "consequent" && marksOf(statement).keepsOrder);
  const id = tail.kind === "resume" ? tail.id + 1 : 1;

  const exit = translate(statement[goesOn === "alternate" ? "consequent" : "alternate"]);
  const other = setsAside
    ? translateList(own, { kind: "resume", id })
    : translateList([...own, ...following], tail);
  const [consequent, alternate] = goesOn === "alternate" ? [exit, other] : [other, exit];
  const setAside = setsAside ? { id, rest: translateList(following, tail) } : undefined;
  return { kind: "if", statement, consequent, alternate, goesOn, setAside };
}

function contextOf(statement: t.Statement): Ending {
  switch (statement.type) {
    case "ReturnStatement":
      return { kind: hasStar(statement) ? "returnFrom" : "return", statement, argument: statement.argument };
    case "IfStatement": {
      const { consequent, alternate } = statement;
      return { kind: "if", statement, consequent: translate(consequent), alternate: translate(alternate) };
    }
    case "BlockStatement":
      return { kind: "braces", statement, body: translate(statement) };
    case "ForOfStatement":
      return { kind: "for", statement, body: translate(statement.body) };
    case "WhileStatement":
      return { kind: "while", statement, body: translate(statement.body) };
    case "TryStatement": {
      const handler = statement.handler ? translate(statement.handler.body) : null;
      return { kind: "try", statement, block: translate(statement.block), handler };
    }
  }
  const pause = yieldIn(statement);
  if (pause) return { kind: pause.delegate ? "yieldFrom" : "yield", statement, argument: pause.argument };
  throw new Error(`A ${statement.type} cannot hold an operation of a context block.`);
}
