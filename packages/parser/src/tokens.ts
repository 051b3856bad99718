// The mixin that reads `|@` and the topic.
import type * as t from "@babel/types";
import type { Errors } from "./errors";
import type { Fork, ParserClass } from "./internals";

export type PipeTokensClass = ReturnType<typeof withPipeTokens>;

export function withPipeTokens(Stock: ParserClass, { tt }: Fork, errors: Errors) {
  return class PipeTokens extends Stock {
    /** What `looksAhead` found, by the offset of the token. Without it, nested looks take exponential time. */
    readonly looks = new Map<number, boolean>();

    /** Parses on to answer a question about the current token, and then goes back. An error is a no. */
    looksAhead(question: () => boolean): boolean {
      const offset = this.state.start;
      if (!this.looks.has(offset)) {
        this.looks.set(offset, false);
        this.tryParse((abort) => {
          this.looks.set(offset, question());
          abort();
        });
      }
      return this.looks.get(offset)!;
    }

    /** The text of the current token. */
    get token(): string {
      return this.input.slice(this.state.start, this.state.pos);
    }

    get previousToken(): string {
      const { lastTokStartLoc, lastTokEndLoc } = this.state;
      return lastTokStartLoc ? this.textAt(lastTokStartLoc.index, lastTokEndLoc.index) : "";
    }

    textAt(start: number, end: number): string {
      return this.input.slice(this.offsetToSourcePos(start), this.offsetToSourcePos(end));
    }

    get topic(): string {
      return this.getPluginOption("pipelineOperator", "topicToken");
    }

    override readToken_pipe_amp(code: number): void {
      const { pos } = this.state;
      // `|@@` is a bitwise or with the topic `@@`.
      const opensAdverb = this.input.startsWith("|@", pos) && this.input[pos + 2] !== "@";
      if (opensAdverb) this.finishOp(tt.pipeline, 2);
      else super.readToken_pipe_amp(code);
    }

    override readToken_numberSign(): void {
      // Babel 7 takes `#[` for a tuple.
      if (this.topic === "#" && this.input[this.state.pos + 1] === "[") this.finishOp(tt.hash, 1);
      else super.readToken_numberSign();
    }

    /** Turns the current `|@` back into `|` if a decorated class follows, as in `a |@dec class {}`. */
    rescanIfBitwiseOr(): boolean {
      if (this.state.value !== "|@") return false;
      if (!this.hasPlugin("decorators") && !this.hasPlugin("decorators-legacy")) return false;
      const isBitwiseOr = this.looksAhead(() => {
        this.rescanAsBitwiseOr();
        this.next();
        this.parseDecorator();
        return this.match(tt._class) || this.match(tt.at);
      });
      if (isBitwiseOr) this.rescanAsBitwiseOr();
      return isBitwiseOr;
    }

    rescanAsBitwiseOr(): void {
      this.state.pos -= 2;
      this.finishOp(tt.bitwiseOR, 1);
    }

    override parseTopicReference(proposal: string): t.Expression {
      if (this.state.value === this.topic && !this.topicReferenceIsAllowedInCurrentContext()) {
        throw this.raise(errors.TopicOutsideStep, this.state.startLoc, { topic: this.topic });
      }
      if (this.token !== this.topic && this.topicReferenceIsAllowedInCurrentContext()) {
        throw this.raise(errors.TopicTokenWrong, this.state.startLoc, {
          token: this.token,
          topic: this.topic,
        });
      }
      // The topic is a value, so a `<` after it compares.
      this.state.canStartJSXElement = false;
      return super.parseTopicReference(proposal);
    }

    override checkLVal(node: t.Node, ancestor: { type: string }, ...rest: unknown[]): void {
      if (node.type === "TopicReference") this.raise(errors.TopicAssigned, node, { topic: this.topic });
      else super.checkLVal(node, ancestor, ...rest);
    }
  };
}
