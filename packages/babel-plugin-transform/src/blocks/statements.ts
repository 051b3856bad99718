// Replaces statements of a block wherever they stand: in a list, as a bare body, under a label or in a loop's head.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { innerStatements, starHeadOf } from "@pipe-adverbs/parser/internal";
import { visitChildren } from "@pipe-adverbs/parser/meaning";

export interface Position {
  /** Whether more of the block may run after a `return` here: a `catch`, a `finally`, a disposal or an iterator's close. */
  isGuarded: boolean;
  /** Whether it is the declaration in a `for (;;)`. The last statement of its replacement stays there. */
  isLoopHead?: boolean;
}

/** Gives what takes the place of a statement, or undefined if it stays. */
type Rewrite = (statement: t.Statement, position: Position) => t.Statement[] | undefined;

/** Gives the new statements of `body`. Those of its functions and classes are left alone. */
export function replaceStatements(body: t.BlockStatement, rewrite: Rewrite): t.Statement[] {
  function expand(statement: t.Statement, isGuarded: boolean): t.Statement[] {
    const replacement = rewrite(statement, { isGuarded });
    if (replacement) return placed(replacement, statement);
    if (t.isLabeledStatement(statement)) {
      // `continue` needs the label on the loop itself.
      const statements = expand(statement.body, isGuarded);
      statement.body = statements.pop()!;
      return [...statements, statement];
    }
    descend(statement, isGuarded || guards(statement));

    const head = starHeadOf(statement);
    if (!head) return [statement];
    const before = placed(rewrite(head, { isGuarded, isLoopHead: true })!, head);
    (statement as t.ForStatement).init = before.pop() as t.VariableDeclaration;
    return [...before, statement];
  }

  function descend(node: t.Statement, isGuarded: boolean): void {
    if (t.isBlockStatement(node)) return void (node.body = list(node.body, isGuarded));
    const inner: t.Node[] = innerStatements(node);
    visitChildren(node, (child) => {
      if (t.isCatchClause(child)) expand(child.body, isGuarded);
      if (t.isSwitchCase(child)) child.consequent = list(child.consequent, isGuarded, true);
      return inner.includes(child) ? asOne(expand(child as t.Statement, isGuarded), child) : child;
    });
  }

  function list(statements: t.Statement[], isGuarded: boolean, isCase = false): t.Statement[] {
    return statements.flatMap((statement) => {
      const expanded = expand(statement, isGuarded);
      // A loop's names end with it, and so must the constants named after them. Linters object to one in a bare `case`.
      const needsBraces = isCase
        ? !t.isVariableDeclaration(statement)
        : t.isFor(statement) || t.isLabeledStatement(statement);
      return needsBraces ? asOne(expanded, statement) : expanded;
    });
  }

  return list(body.body, guards(body));
}

function placed(replacement: t.Statement[], statement: t.Statement): t.Statement[] {
  // Without a position, a source map would put the declaration at the start of the block.
  const last = replacement.at(-1);
  if (t.isVariableDeclaration(last)) last.loc = statement.loc && { ...statement.loc };
  return replacement.with(0, inPlaceOf(statement, replacement[0]));
}

function asOne(statements: t.Statement[], source: t.Node): t.Statement {
  return statements.length === 1 ? statements[0] : { ...t.blockStatement(statements), loc: source.loc };
}

function guards(statement: t.Statement): boolean {
  if (t.isTryStatement(statement) || t.isForOfStatement(statement)) return true;
  const parts = t.isForStatement(statement) ? [statement.init] : innerStatements(statement);
  return parts.some((part) => t.isVariableDeclaration(part) && part.kind.endsWith("using"));
}
