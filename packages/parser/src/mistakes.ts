// The mixin that knows the usual slips around a step, where Babel's message would mislead.
import type * as t from "@babel/types";
import type { Errors } from "./errors";
import type { Fork } from "./internals";
import type { PipeTokensClass } from "./tokens";

const NEEDS_LEFT_SIDE = /^(\??\.|\*\*?|&&|\|\||\?\??|[=!]==?|[<>]=|>|instanceof)$/;
const STARTS_STATEMENT = /^(return|throw|if|for|while|switch|try|const|var)$/;
const ENDS_EXPRESSION = /^([;,:)\]}]|\|[>@]|)$/;
const AWAIT_ALONE = /await\s*(?:[;,)\]}]|\|[>@]|$)/y;
const STATEMENTS_IN_BRACES = /\{\s*(?:return|throw|const|let)\s+(?![\s:(</,}=])/y;
const BRACE_THEN_PIPE = /\}(?:\s|\/\/.*\n|\/\*[^*]*\*\/)*\|[>@]/;

export type MistakesClass = ReturnType<typeof withMistakes>;

export function withMistakes(PipeTokens: PipeTokensClass, fork: Fork, errors: Errors) {
  const { tt } = fork;

  return class Mistakes extends PipeTokens {
    readonly hasBraceBeforePipe = BRACE_THEN_PIPE.test(this.input);

    checkStartOfBody(): void {
      const { token, topic } = this;
      const at = this.state.startLoc;
      if (NEEDS_LEFT_SIDE.test(token)) throw this.raise(errors.StepBodyLacksTopic, at, { token, topic });
      if (ENDS_EXPRESSION.test(token)) throw this.raise(errors.StepBodyMissing, at, { topic });
      if (STARTS_STATEMENT.test(token) && !(token === "throw" && this.hasPlugin("throwExpressions"))) {
        throw this.raise(errors.StepBodyIsStatement, at, { token });
      }
      if (this.startsWith(STATEMENTS_IN_BRACES)) throw this.raise(errors.StepBodyHasBraces, at, { topic });
      if (this.prodParam.hasAwait && this.startsWith(AWAIT_ALONE))
        throw this.raise(errors.StepAwaitsNothing, at, { topic });
    }

    startsWith(stickyPattern: RegExp): boolean {
      stickyPattern.lastIndex = this.state.start;
      return stickyPattern.test(this.input);
    }

    override parseExprAtom(...args: unknown[]): t.Expression {
      if (this.match(tt.pipeline)) throw this.raise(errors.StepInputMissing, this.state.startLoc);
      if (this.match(tt.gt) || this.match(tt.at)) this.checkSplitOperator();
      return super.parseExprAtom(...args);
    }

    /** `| >`, `| @maybe>` and `|> @maybe>`. */
    checkSplitOperator(): void {
      if (this.previousToken !== "|" && this.previousToken !== "|>") return;
      const [operator] = /^(@[\w$.]+(: *[\w$]*)?)?>/.exec(this.input.slice(this.state.start)) ?? [];
      if (operator) throw this.raise(errors.OperatorSplit, this.state.lastTokStartLoc!, { operator });
    }

    override parseMaybeUnary(...args: unknown[]): t.Expression {
      const isAwait = this.match(tt._await);
      const isMisplaced = isAwait
        ? !this.prodParam.hasAwait
        : this.match(tt._yield) && !this.prodParam.hasYield;
      if (!isMisplaced || !this.topicReferenceIsAllowedInCurrentContext() || this.mayBeVariable(isAwait)) {
        return super.parseMaybeUnary(...args);
      }
      const start = this.state.startLoc;
      this.raise(isAwait ? errors.StepAwaitNotAsync : errors.StepYieldNotGenerator, start);
      this.next();
      return isAwait ? this.parseAwait(start) : this.parseYield(start);
    }

    /** A script may name a variable `await` or `yield`, and `await % 2` is then a remainder. */
    mayBeVariable(isAwait: boolean): boolean {
      if (isAwait ? this.inModule : this.state.strict) return false;
      const after = this.input.slice(this.nextTokenStart());
      return (
        !after.startsWith(this.topic) || !/^\s*([;,:)\]}|?]|\.\D|$)/.test(after.slice(this.topic.length))
      );
    }

    override parseStatementLike(...args: unknown[]): t.Statement {
      if (!this.pipesObjectLiteral()) return super.parseStatementLike(...args);
      const statement = this.startNodeAt<t.ExpressionStatement>(this.state.startLoc);
      this.raise(errors.ObjectInputNeedsParentheses, this.state.startLoc);
      statement.expression = this.parseExpression();
      this.semicolon();
      return this.finishNode(statement, "ExpressionStatement");
    }

    override parseFunctionBody(node: t.Function, isArrow?: unknown, ...args: unknown[]): void {
      if (!isArrow || !this.pipesObjectLiteral()) return super.parseFunctionBody(node, isArrow, ...args);
      this.raise(errors.ObjectInputNeedsParentheses, this.state.startLoc);
      node.body = this.parseMaybeAssignAllowIn();
    }

    /** Whether the `{` that would open a block is meant as an object, and the input of a step. */
    pipesObjectLiteral(): boolean {
      if (!this.hasBraceBeforePipe || !this.match(tt.braceL)) return false;
      return this.looksAhead(() => {
        this.parseExprAtom();
        return this.match(tt.pipeline);
      });
    }
  };
}
