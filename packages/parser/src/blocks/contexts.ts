// The mixin that parses `in @modifier { … }` and `@modifier function`.
import type * as t from "@babel/types";
import type { Errors } from "../errors";
import { ARROW_SCOPE, MAY_AWAIT, MAY_RETURN, MAY_YIELD, type Fork, type SourcePosition } from "../internals";
import type { StepsClass } from "../steps";
import { findNode, findPause, rebindsThis } from "../meaning/walk";
import type { ContextBlock, ContextFunction } from "./ast";
import { checkBlocks } from "./check";

export function withContexts(Steps: StepsClass, fork: Fork, errors: Errors) {
  const { tt } = fork;
  const modifierErrors = {
    missing: errors.ModifierMissing,
    needsParentheses: errors.ModifierNeedsParentheses,
  };

  return class Contexts extends Steps {
    hasBlockSyntax = false;
    /** What was read before the `function` that Babel is about to parse. */
    functionHead: { start: SourcePosition; modifier: t.Expression; end: number } | undefined;

    override parseTopLevel(...args: unknown[]): t.File {
      return this.checked(super.parseTopLevel(...args));
    }

    override getExpression(): t.Expression {
      return this.checked(super.getExpression());
    }

    checked<Root extends t.Node>(root: Root): Root {
      if (this.hasBlockSyntax) checkBlocks(root, this, errors);
      return root;
    }

    override parseExprAtom(...args: unknown[]): t.Expression {
      if (this.match(tt._in) && this.input[this.nextTokenStart()] === "@") return this.parseContextBlock();
      this.parseFunctionHead();
      return super.parseExprAtom(...args);
    }

    override isBinaryOperator(type: number): boolean {
      return super.isBinaryOperator(type) && !this.opensBlock();
    }

    /** Babel takes an `in` after `yield` for the end of it. */
    override parseYield(start: SourcePosition): t.YieldExpression {
      const hasBlock = !this.hasPrecedingLineBreak() && this.opensBlock();
      const node = super.parseYield(start);
      if (!hasBlock || node.argument) return node;
      node.argument = this.parseMaybeAssign();
      return this.finishNode(node, "YieldExpression");
    }

    opensBlock(): boolean {
      if (!this.match(tt._in) || this.input[this.nextTokenStart()] !== "@") return false;
      return this.looksAhead(() => {
        this.next();
        this.parseModifier();
        return this.match(tt.braceL);
      });
    }

    parseModifier(): t.Expression {
      if (!this.eat(tt.at)) throw this.raise(errors.ModifierMissing, this.state.startLoc);
      return this.parseChain(modifierErrors);
    }

    parseContextBlock(): t.Expression {
      this.hasBlockSyntax = true;
      const start = this.state.startLoc;
      const node = this.startNodeAt<t.Expression>(start);
      const block = node as unknown as ContextBlock;
      this.next();
      block.operatorRange = [start.index, this.state.endLoc.index];
      block.modifier = this.parseModifier();
      this.addExtra(node, "modifierText", this.textOf(block.modifier));
      if (!this.match(tt.braceL)) throw this.raise(errors.BlockBodyMissing, this.state.startLoc);
      block.body = this.parseBlockOfItsOwn();
      return this.finishNode(node, "ContextBlock" as t.Expression["type"]);
    }

    /** Parses a block's braces as the body of an arrow function that may both await and yield. */
    parseBlockOfItsOwn(): t.BlockStatement {
      const { labels } = this.state;
      this.state.labels = [];
      this.scope.enter(ARROW_SCOPE);
      this.prodParam.enter(MAY_AWAIT | MAY_YIELD | MAY_RETURN);
      this.expressionScope.enter(new fork.ExpressionScope());
      const body = this.parseBlock(false, false);
      this.expressionScope.exit();
      this.prodParam.exit();
      this.scope.exit();
      this.state.labels = labels;
      return body;
    }

    override parseStatementLike(...args: unknown[]): t.Statement {
      this.parseFunctionHead();
      return super.parseStatementLike(...args);
    }

    override parseExportDefaultExpression(): t.Node {
      this.parseFunctionHead();
      return super.parseExportDefaultExpression();
    }

    override shouldParseExportDeclaration(): boolean {
      return this.opensFunction() || super.shouldParseExportDeclaration();
    }

    /** Also true of some mistakes, which no decorator could be. */
    opensFunction(): boolean {
      if (!this.match(tt.at)) return false;
      return this.looksAhead(() => {
        this.parseModifier();
        if (this.match(tt.braceL) || this.token === "=>") return true;
        if (this.eat(tt._export)) this.eat(tt._default);
        this.eat(tt._async);
        return this.match(tt._function);
      });
    }

    /** Reads the `@modifier` of a context function, if one starts here. */
    parseFunctionHead(): void {
      if (!this.opensFunction()) return;
      this.hasBlockSyntax = true;
      const start = this.state.startLoc;
      const modifier = this.parseModifier();
      if (this.match(tt.braceL)) {
        const written = this.textAt(start.index + 1, this.state.lastTokEndLoc.index);
        throw this.raise(errors.BlockInMissing, start, { modifier: written });
      }
      if (this.token === "=>") {
        const fix = "Write `(…) => in @modifier { … }`";
        throw this.raise(errors.ContextFunctionInvalid, start, { found: "be an arrow", fix });
      }
      if (this.match(tt._export)) {
        const fix = "Write `export @modifier function` or `export default @modifier function`";
        throw this.raise(errors.ContextFunctionInvalid, start, {
          found: "have its modifier before `export`",
          fix,
        });
      }
      const borrowed = findPause(modifier) ?? findNode(modifier, ({ type }) => type === "Super", rebindsThis);
      if (borrowed) {
        const found = "use `await`, `yield` or `super` in its modifier, which runs on each call";
        this.raise(errors.ContextFunctionInvalid, borrowed, {
          found,
          fix: "Put the value in a variable first",
        });
      }
      this.functionHead = { start, modifier, end: this.state.startLoc.index };
    }

    override parseFunction(node: t.Function, ...args: unknown[]): t.Function {
      const head = this.functionHead;
      if (!head) return super.parseFunction(node, ...args);
      this.functionHead = undefined;
      const { start, modifier, end } = head;
      this.resetStartLocation(node, start);
      Object.assign<t.Node, Partial<ContextFunction>>(node, { modifier, operatorRange: [start.index, end] });
      this.addExtra(node, "modifierText", this.textOf(modifier));
      const parsed = super.parseFunction(node, ...args);

      // `checkBlocks` refuses `async`, since the advice depends on what the modifier is.
      if (parsed.generator) {
        this.raise(errors.ContextFunctionInvalid, start, {
          found: "be a generator",
          fix: "Remove the `*`: the modifier gives `yield` its meaning",
        });
      } else if (!parsed.body) {
        this.raise(errors.ContextFunctionInvalid, start, {
          found: "lack a body",
          fix: "Write an overload without the modifier",
        });
      }
      return parsed;
    }

    override parseFunctionBody(node: t.Function, ...args: unknown[]): void {
      if (!("modifier" in node)) return super.parseFunctionBody(node, ...args);
      this.prodParam.enter(MAY_AWAIT | MAY_YIELD);
      super.parseFunctionBody(node, ...args);
      this.prodParam.exit();
    }

    /** The body is a block inside the function, so it may declare a parameter's name again. */
    override checkParams(node: t.Function, ...args: unknown[]): void {
      if (!("modifier" in node)) return super.checkParams(node, ...args);
      this.scope.enter(ARROW_SCOPE);
      super.checkParams(node, ...args);
      this.scope.exit();
    }
  };
}

export type ContextsClass = ReturnType<typeof withContexts>;
