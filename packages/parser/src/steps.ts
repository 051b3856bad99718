// The mixin that parses steps. It takes over `|>` too, so that all four forms share one grammar.
import type { ParseResult } from "@babel/parser";
import type * as t from "@babel/types";
import { arrowAdvice, closingAdvice, parameterListAdvice, topicAdvice } from "./advice";
import type { AdverbialStep, StepBinding } from "./ast";
import { withChains } from "./chains";
import { DepthGauge, MAX_DEPTH } from "./depth";
import type { Errors } from "./errors";
import { BLOCK_SCOPE, LEXICAL_BINDING, type Fork, type ParserClass, type SourcePosition } from "./internals";
import { marksOf } from "./meaning/marks";
import { withoutParentheses } from "./meaning/nodes";
import { findPause } from "./meaning/walk";
import { withMistakes } from "./mistakes";
import { withPipeTokens } from "./tokens";

/** The `minPrecedence` at which Babel parses a whole expression. Nothing binds looser than a pipe. */
const LOOSEST = -1;

const BODIES_THAT_NEED_PARENTHESES: Partial<Record<t.Node["type"], string>> = {
  ArrowFunctionExpression: "An arrow function",
  AssignmentExpression: "An assignment",
  YieldExpression: "A `yield`",
  ConditionalExpression: "After a plain `|>`, a conditional",
};

export type StepsClass = ReturnType<typeof withSteps>;

export function withSteps(Stock: ParserClass, fork: Fork, errors: Errors) {
  const { tt } = fork;

  return class Steps extends withChains(
    withMistakes(withPipeTokens(Stock, fork, errors), fork, errors),
    fork,
  ) {
    readonly depth = new DepthGauge();
    /** Set in a body, outside any brackets. It is what ends a conditional at the next pipe operator. */
    stopsAtPipe = false;
    /** The offset of a `(` that starts a body, and no arrow function. */
    noArrowStart: number | undefined;

    override parse(): ParseResult<t.File> {
      try {
        return super.parse();
      } catch (error) {
        // Parentheses around inputs can use up the stack before the first operator is reached.
        if (error instanceof RangeError) throw this.raise(errors.CodeTooDeep, this.state.startLoc);
        // Under `errorRecovery`, the real fault may be one that the parser stepped over.
        throw Object.defineProperty(error, "earlierErrors", { value: this.state.errors, configurable: true });
      }
    }

    withStopAtPipe<Result>(stops: boolean, parse: () => Result): Result {
      const outer = this.stopsAtPipe;
      this.stopsAtPipe = stops;
      try {
        return parse();
      } finally {
        this.stopsAtPipe = outer;
      }
    }

    // Babel goes through one of these three for whatever stands in brackets or in a statement.
    override parseExpression(...args: unknown[]): t.Expression {
      if (!this.stopsAtPipe) return super.parseExpression(...args);
      return this.withStopAtPipe(false, () => super.parseExpression(...args));
    }

    override parseMaybeAssignAllowIn(...args: unknown[]): t.Expression {
      if (!this.stopsAtPipe) return super.parseMaybeAssignAllowIn(...args);
      return this.withStopAtPipe(false, () => super.parseMaybeAssignAllowIn(...args));
    }

    override parseMaybeAssignDisallowIn(...args: unknown[]): t.Expression {
      return this.withStopAtPipe(false, () => super.parseMaybeAssignDisallowIn(...args));
    }

    override isBinaryOperator(type: number): boolean {
      return type !== tt.pipeline && super.isBinaryOperator(type);
    }

    override parseExprOpSuffix(
      left: t.Expression,
      start: SourcePosition,
      minPrecedence: number,
    ): t.Expression | null {
      if (!this.match(tt.pipeline)) return super.parseExprOpSuffix(left, start, minPrecedence);
      if (this.rescanIfBitwiseOr() || minPrecedence > LOOSEST || this.stopsAtPipe) return null;
      return this.parseStep(left, start);
    }

    parseStep(input: t.Expression, start: SourcePosition): t.Expression {
      const operator = this.state.startLoc;
      const step = this.startNodeAt<AdverbialStep>(start);
      step.left = input;
      step.operator = "|>";
      try {
        if (this.depth.enter(operator.index) > MAX_DEPTH) throw this.raise(errors.PipelineTooDeep, operator);
        const adverbText = this.state.value === "|@" ? this.parseAdverbialOperator(step) : "null";
        step.operatorRange = [operator.index, this.state.endLoc.index];
        this.next();
        step.right = this.withTopicBindingContext(() => this.parseBody(step, adverbText));
      } finally {
        this.depth.leave();
      }
      if (this.depth.finish(start.index, operator.index) > MAX_DEPTH) {
        throw this.raise(errors.PipelineTooDeep, operator);
      }
      return this.finishNode(step, "BinaryExpression");
    }

    /** Reads from `|@` up to the closing `>`, and returns the adverb's text for use in messages. */
    parseAdverbialOperator(step: AdverbialStep): string {
      const adverbStart = this.state.pos;
      this.next();
      step.adverb = this.parseChain({
        missing: errors.AdverbMissing,
        needsParentheses: errors.AdverbNeedsParentheses,
        endsBefore: (chain, start) => this.bracketStartsBody(chain, start),
      });
      this.addExtra(step, "adverbText", this.textOf(step.adverb));
      const adverbText = this.input.slice(adverbStart, this.state.start).trim();
      step.colon = this.eat(tt.colon);
      step.binding = step.colon && !this.match(tt.gt) ? this.parseStepBinding(adverbText) : null;
      if (this.match(tt.gt)) return adverbText;

      const operator = `|@${adverbText}${step.binding ? `: ${this.textOf(step.binding)}` : ""}`;
      const rest = this.input.slice(this.state.start);
      const details = closingAdvice(operator, step.colon, this.token, rest, this.topic);
      throw this.raise(errors.OperatorNotClosed, this.state.startLoc, details);
    }

    /** Whether the bracket after an adverb starts the body, because the `>` was forgotten, as in `|@each [%]`. */
    bracketStartsBody(adverb: t.Expression, start: SourcePosition): boolean {
      const isSpaced = this.state.startLoc.index > this.state.lastTokEndLoc.index;
      if (!this.match(tt.bracketL) && !(this.match(tt.parenL) && isSpaced)) return false;
      return this.looksAhead(() => {
        this.withTopicBindingContext(() => this.parseSubscripts(adverb, start));
        return !this.match(tt.gt) && !this.match(tt.colon);
      });
    }

    parseStepBinding(adverb: string): StepBinding {
      const advice = parameterListAdvice(adverb, this.input.slice(this.state.start));
      if (advice) throw this.raise(errors.StepNameIsList, this.state.startLoc, { advice });
      if (!fork.tokenIsIdentifier(this.state.type) && !this.match(tt.braceL) && !this.match(tt.bracketL)) {
        throw this.raise(errors.StepNameInvalid, this.state.startLoc);
      }
      const binding = this.parseBindingAtom();
      this.scope.enter(BLOCK_SCOPE);
      this.checkLVal(binding, { type: "VariableDeclarator" }, LEXICAL_BINDING);
      this.scope.exit();
      const pause = findPause(binding);
      if (pause) {
        const keyword = pause.type === "AwaitExpression" ? "await" : "yield";
        this.raise(errors.StepPatternSuspends, pause, { keyword });
      }
      return binding as StepBinding;
    }

    parseBody(step: AdverbialStep, adverb: string): t.Expression {
      const { topic } = this;
      const start = this.state.startLoc;
      this.checkStartOfBody();
      this.noArrowStart = this.endsAtColon() ? this.state.start : undefined;
      const head = this.withStopAtPipe(true, () => this.parseMaybeAssign());
      const what = BODIES_THAT_NEED_PARENTHESES[head.type];
      const allowed = marksOf(head).parenthesized || (step.adverb && head.type === "ConditionalExpression");
      if (what && !allowed) {
        const isCallback =
          head.type === "ArrowFunctionExpression" && !this.topicReferenceWasUsedInCurrentContext();
        this.raise(errors.StepBodyNeedsParentheses, start, {
          what,
          also: isCallback ? arrowAdvice(topic, adverb) : "",
        });
      }

      const body = this.match(tt.pipeline) ? this.parseExprOp(head, start, LOOSEST) : head;
      if (!step.colon && !this.topicReferenceWasUsedInCurrentContext()) {
        const use = topicAdvice(withoutParentheses(head), topic, (node) => this.textOf(node));
        this.raise(errors.StepTopicUnused, start, { topic, adverb, use });
      }
      return body;
    }

    /** In `c ? a |> (%) : d => e`, the colon is the conditional's, and starts no arrow's return type. */
    endsAtColon(): boolean {
      if (!this.match(tt.parenL) || !(this.hasPlugin("flow") || this.hasPlugin("typescript"))) return false;
      return this.looksAhead(() => {
        this.parseParenAndDistinguishExpression(false);
        return this.match(tt.colon);
      });
    }

    override parseParenAndDistinguishExpression(canBeArrow: boolean): t.Expression {
      return super.parseParenAndDistinguishExpression(canBeArrow && this.state.start !== this.noArrowStart);
    }
  };
}
