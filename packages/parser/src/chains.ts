// The mixin that parses what follows an `@`: a name and a chain of properties and calls.
import type * as t from "@babel/types";
import type { Errors } from "./errors";
import type { Fork, SourcePosition } from "./internals";
import type { MistakesClass } from "./mistakes";
import { withoutParentheses } from "./meaning/nodes";

/** An adverb and a modifier have one grammar, and messages of their own. */
export interface ChainErrors {
  missing: Errors["AdverbMissing"];
  needsParentheses: Errors["AdverbNeedsParentheses"];
  /** Whether a bracket after `chain` is no part of it, and the token that ends it was forgotten. */
  endsBefore?(chain: t.Expression, start: SourcePosition): boolean;
}

export function withChains(Mistakes: MistakesClass, fork: Fork) {
  const { tt } = fork;

  const slips = new Map([
    [tt.bracketL, { feature: "`[…]`", example: (noun: string) => `${noun}s[0]` }],
    [tt.questionDot, { feature: "`?.`", example: (noun: string) => `library?.${noun}` }],
    [tt.lt, { feature: "type arguments", example: (noun: string) => `${noun}<Type>` }],
  ]);

  return class Chains extends Mistakes {
    /** The source text of an expression, without the parentheses around it. */
    textOf(node: t.Node): string {
      const { start, end } = withoutParentheses(node);
      return this.textAt(start!, end!);
    }

    parseChain({ missing, needsParentheses, endsBefore }: ChainErrors): t.Expression {
      const start = this.state.startLoc;
      let chain = this.parseChainHead(missing);
      while (!endsBefore?.(chain, start)) {
        if (this.eat(tt.dot)) {
          chain = this.parseMember(chain, start, {}, false);
        } else if (this.eat(tt.parenL)) {
          const call = this.startNodeAt<t.CallExpression>(start);
          call.callee = chain;
          call.arguments = this.parseCallExpressionArguments();
          this.toReferencedList(call.arguments);
          chain = this.finishCallExpression(call, false);
        } else {
          const slip = slips.get(this.state.type);
          if (slip) throw this.raise(needsParentheses, this.state.startLoc, slip);
          break;
        }
      }
      return chain;
    }

    parseChainHead(missing: ChainErrors["missing"]): t.Expression {
      if (this.match(tt.parenL)) return this.parseParenAndDistinguishExpression(false);
      if (this.match(tt._this) || this.match(tt._null)) return this.parseExprAtom();
      if (fork.tokenIsIdentifier(this.state.type)) return this.parseIdentifier();
      throw this.raise(missing, this.state.startLoc);
    }
  };
}
