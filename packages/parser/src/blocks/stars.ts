// The mixin that parses `=*`, `and`, `do*` and `return*`. Whether they stand in a block is checked later.
import type * as t from "@babel/types";
import type { Errors } from "../errors";
import type { Fork, ParserClass } from "../internals";
import type { ContextDeclarator, ForOfAndStatement, StarDeclaration, StarStatement } from "./ast";
import type { ContextsClass } from "./contexts";

export function withStars(Contexts: ContextsClass, fork: Fork, errors: Errors): ParserClass {
  const { tt } = fork;

  return class Stars extends Contexts {
    /** The unfinished loop whose head is being parsed. */
    loop: ForOfAndStatement | undefined;

    get tokenRange(): [number, number] {
      return [this.state.startLoc.index, this.state.endLoc.index];
    }

    get starFollows(): boolean {
      return this.input[this.state.pos] === "*";
    }

    override parseDoWhileStatement(node: t.Statement): t.Statement {
      if (!this.starFollows) return super.parseDoWhileStatement(node);
      Object.assign(node, { expression: this.parseAfterStar(node) });
      return this.finishNode(node, "ExpressionStatement");
    }

    override parseReturnStatement(node: t.ReturnStatement): t.ReturnStatement {
      if (!this.starFollows) return super.parseReturnStatement(node);
      node.argument = this.parseAfterStar(node);
      return this.finishNode(node, "ReturnStatement");
    }

    parseAfterStar(node: t.Statement): t.Expression {
      this.hasBlockSyntax = true;
      const [start, end] = this.tokenRange;
      Object.assign<t.Node, Partial<StarStatement>>(node, { star: true, operatorRange: [start, end + 1] });
      this.next();
      this.expect(tt.star);
      const input = this.parseExpression();
      this.semicolon();
      return input;
    }

    /** Makes one token of `=*`, which Babel then takes for `=`. */
    override parseVarId(declarator: t.VariableDeclarator, kind: string): void {
      super.parseVarId(declarator, kind);
      if (!this.match(tt.eq) || !this.starFollows) return;
      this.state.pos--;
      this.finishOp(tt.eq, 2);
      (declarator as ContextDeclarator).operatorRange = this.tokenRange;
    }

    override parseVar(node: t.VariableDeclaration, ...args: unknown[]): t.VariableDeclaration {
      const { declarations } = super.parseVar(node, ...args);
      if (!declarations.some((declarator) => "operatorRange" in declarator)) return node;
      if (declarations.length > 1) throw this.raise(errors.BindingsNeedAnd, declarations[1]);
      this.hasBlockSyntax = true;
      (node as StarDeclaration).star = true;
      declarations.push(...this.parseAndClauses(node.kind, "=*"));
      if (this.match(tt.comma)) throw this.raise(errors.BindingsNeedAnd, this.state.startLoc);
      return node;
    }

    override parseForStatement(node: t.Statement): t.Statement {
      const outer = this.loop;
      this.loop = node as ForOfAndStatement;
      try {
        return super.parseForStatement(node);
      } finally {
        this.loop = outer;
      }
    }

    /** Babel offers no hook after the input of a `for…of`. It sets `await` just before it calls this. */
    override parseMaybeAssignAllowIn(...args: unknown[]): t.Expression {
      const { loop } = this;
      if (loop?.await === undefined) return super.parseMaybeAssignAllowIn(...args);
      this.loop = undefined;
      const input = super.parseMaybeAssignAllowIn(...args);
      if (!this.matchesAnd()) return input;
      if (loop.left.type !== "VariableDeclaration") throw this.raise(errors.LoopNeedsDeclaration, loop.left);
      this.hasBlockSyntax = true;
      loop.and = this.parseAndClauses(loop.left.kind, "of");
      return input;
    }

    /** After a missing semicolon, `and` may also be a variable that starts the next statement. */
    matchesAnd(): boolean {
      if (this.token !== "and") return false;
      if (!this.hasPrecedingLineBreak()) return true;
      const { type } = this.lookahead();
      return fork.tokenIsIdentifier(type) || [tt.braceL, tt.bracketL, tt._const].includes(type);
    }

    parseAndClauses(kind: string, operator: "=*" | "of"): ContextDeclarator[] {
      const mistake = operator === "of" ? errors.LoopNeedsDeclaration : errors.BindingsNeedAnd;
      const clauses: ContextDeclarator[] = [];
      while (this.matchesAnd()) {
        const andRange = this.tokenRange;
        this.next();
        if (this.match(tt._const) || this.match(tt._let)) throw this.raise(mistake, this.state.startLoc);
        const clause = this.startNodeAt<ContextDeclarator>(this.state.startLoc);
        this.parseVarId(clause, kind);
        if (this.token !== operator) {
          throw this.raise(mistake, this.state.startLoc);
        }
        Object.assign(clause, { andRange, operatorRange: this.tokenRange });
        this.next();
        clause.init = this.parseMaybeAssignAllowIn();
        clauses.push(this.finishNode(clause, "VariableDeclarator"));
      }
      return clauses;
    }

    override parseExprAtom(...args: unknown[]): t.Expression {
      if (this.match(tt.star) && ["=", "do", "return"].includes(this.previousToken)) {
        throw this.raise(errors.StarMisplaced, this.state.startLoc);
      }
      return super.parseExprAtom(...args);
    }
  };
}
