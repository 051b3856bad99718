// Writes a file with each step replaced by ordinary code of the same type.
import { sep } from "node:path";
import { isPipeStep } from "@pipe-adverbs/parser";
import type { CodeInformation } from "@volar/language-core";
import type { Output } from "./output";
import type { Parsed } from "./repair";
import { isImplicitImport } from "./scope";
import {
  endsInLiteral,
  isDiscardedBody,
  isInArrow,
  needsBorrowing,
  operatorOf,
  startsListedStatement,
  yieldsIn,
  type Step,
} from "./shape";
import { ancestry, child, children, descendants, frameOf, startsFrame, withoutParentheses } from "./tree";
import type { Path, Range } from "./tree";

export const GENERATED_PREFIX = "__pipe$";

/** An absolute path resolves under every `moduleResolution`, and from every folder. */
const pathOf = (module: string): string => JSON.stringify(require.resolve(module).replaceAll(sep, "/"));
const HELPERS = pathOf("./helpers");
const RUNTIME = pathOf("@pipe-adverbs/runtime");

const UNUSED = [6133, 6198];
const IMPLICIT_ANY = [7006, 7044];
const UNTYPED_YIELD = [7057];
const AWAIT_OUTSIDE_ASYNC = [1308];

const NAME_FEATURES: CodeInformation = {
  semantic: { shouldHighlight: () => false },
  navigation: { shouldRename: () => false },
};

interface Context {
  /** The variable that holds the topic. */
  topic?: string;
  /** Set inside a generated arrow function, which is never async. */
  inArrow?: boolean;
  /** Inside a generated generator, the parameters that stand for `this` and its kin, by source text. */
  borrowed?: Map<string, string>;
}

export class Writer {
  constructor(
    private readonly source: string,
    private readonly comments: Parsed["comments"],
    private readonly isTypeScript: boolean,
    private readonly topicToken: string,
    private readonly out: Output,
  ) {}

  /** Writes `range`, which is the node at `path` and perhaps some comments around it. */
  write(path: Path, context: Context, range: Range = path.node): void {
    let cursor = range.start;
    const visit = (path: Path, outer: Context): void => {
      const context = startsFrame(path) ? enterFrame(path, outer) : outer;
      const rewrite = this.rewriteFor(path, context);
      if (!rewrite) return children(path).forEach((next) => visit(next, context));
      const start = Math.max(cursor, this.startWithCast(path.node));
      if (start > cursor) this.out.copy({ start: cursor, end: start });
      // The space keeps `typeof%` in two words.
      this.out.glue(startsListedStatement(path) ? ";" : " ");
      this.out.substitute(path.node, rewrite);
      this.out.glue(" ");
      cursor = path.node.end;
    };
    visit(path, context);
    this.out.copy({ start: cursor, end: Math.max(cursor, range.end) });
  }

  private rewriteFor(path: Path, context: Context): (() => void) | undefined {
    const { node } = path;
    if (isPipeStep(node))
      return () => this.out.step(operatorOf(path as Step), () => this.step(path as Step, context));
    if (node.type === "TopicReference") return () => this.out.mapped(context.topic!, node, NAME_FEATURES);
    if (node.type === "AwaitExpression" && context.inArrow) return () => this.await(path, context);
    if (node.type === "YieldExpression" && isDiscardedBody(path))
      return () => this.discardedYield(path, context);
    if (isImplicitImport(path)) return () => this.implicitImport(path);
    const parameter = needsBorrowing(path) && context.borrowed?.get(this.textOf(node));
    return parameter ? () => this.out.mapped(parameter, node, NAME_FEATURES) : undefined;
  }

  private step(step: Step, context: Context): void {
    const { adverb } = step.node;
    const isPlain = !adverb || withoutParentheses(child(step, "adverb")).node.type === "NullLiteral";
    if (!isPlain) this.adverbialStep(step, context);
    else if (yieldsIn(child(step, "right")).length > 0)
      this.generator(step, context, () => this.input(step, context));
    else this.plainStep(step, context);
  }

  /** `(() => { const topic = input; return body })()`. TypeScript narrows into a function called on the spot. */
  private plainStep(step: Step, context: Context): void {
    // A function's result forgets that it is one literal, unless it is boxed.
    const boxed = endsInLiteral(child(step, "right"));
    const inner = { ...context, inArrow: true };
    this.boxedIf(boxed, () => {
      // An argument forgets its literal type, so it serves only where the constant cannot.
      if (yieldsIn(child(step, "left")).length > 0 || this.feedsItself(step)) {
        this.out.glue("(void 0, ((");
        const topic = this.declareTopic(step);
        this.out.glue(") => ");
        this.block(step, { ...inner, topic }, boxed);
        this.out.glue(")(");
        this.input(step, context);
        this.out.glue("))");
      } else {
        this.out.glue("(() => { const ");
        const topic = this.declareTopic(step);
        // The comma stops `[]`, `{}` and `require()` from making a special kind of declaration.
        this.out.glue(" = (void 0, ");
        this.input(step, inner);
        this.out.glue("); ");
        this.block(step, { ...inner, topic }, boxed);
        this.out.glue(" })()");
      }
    });
  }

  /** As in `node = node |> %.next`. In a loop, TypeScript would find a constant's type circular. */
  private feedsItself(step: Step): boolean {
    const assignment = [...ancestry(step)].find(({ node }) => node.type === "AssignmentExpression");
    const target = assignment && this.textOf(child(assignment, "left").node);
    return (
      target !== undefined &&
      descendants(child(step, "left")).some(({ node }) => this.textOf(node) === target)
    );
  }

  /** `adverb(input, topic => body)` */
  private adverbialStep(step: Step, context: Context): void {
    this.callee(step, context);
    this.out.glue("(");
    this.input(step, context);
    this.out.glue(", ");
    this.out.substitute(child(step, "right").node, () => {
      if (yieldsIn(child(step, "right")).length > 0) this.yieldingCallback(step, context);
      else this.callback(step, context);
    });
    this.out.glue(")");
  }

  private callee(step: Step, context: Context): void {
    const adverb = child(step, "adverb");
    const bare = withoutParentheses(adverb);
    this.out.substitute(adverb.node, () => {
      if (bare.node.type !== "MemberExpression") return this.adverb(step, context);
      const receiver = child(bare, "object");
      this.helper("method", () => {
        this.out.repeat(() =>
          receiver.node.type === "Super" ? this.out.glue("this") : this.write(receiver, context),
        );
        this.out.glue(", ");
        this.adverb(step, context);
      });
      this.out.glue(".");
      this.out.substitute(adverb.node, () => this.out.glue(`${GENERATED_PREFIX}method`));
    });
  }

  private adverb(step: Step, context: Context): void {
    const adverb = child(step, "adverb");
    const range = { start: operatorOf(step).start + "|@".length, end: adverb.node.end };
    this.helper("resolve", () => {
      this.out.glue("...");
      this.helper("split", () => this.write(adverb, context, range));
    });
  }

  private callback(step: Step, context: Context): void {
    this.out.glue("(");
    const inner = { ...context, topic: this.declareTopic(step), inArrow: true };
    this.out.glue(") => ");
    if (!step.node.binding) return this.body(step, inner);
    const boxed = endsInLiteral(child(step, "right"));
    this.out.substitute(child(step, "right").node, () =>
      this.boxedIf(boxed, () => {
        this.out.glue("(() => ");
        this.block(step, inner, boxed);
        this.out.glue(")()");
      }),
    );
  }

  /** No `yield` gets out of a callback, so the body goes beside it, and the callback returns its value. */
  private yieldingCallback(step: Step, context: Context): void {
    const writeTopic = (): void =>
      this.helper("topic", () => {
        this.input(step, context);
        this.out.glue(", ");
        this.adverb(step, context);
      });
    this.helper("returning", () => this.generator(step, context, () => this.out.repeat(writeTopic)));
  }

  /** `yield* (function* (topic) { return body })(value)` */
  private generator(step: Step, context: Context, writeTopic: () => void): void {
    const body = child(step, "right");
    const borrowed = new Map(context.borrowed);
    const loans: Path[] = [];
    const hasOwnThis = (path: Path): boolean => startsFrame(path) && !isInArrow(path);
    for (const path of descendants(body, hasOwnThis).filter(needsBorrowing)) {
      const text = this.textOf(path.node);
      if (borrowed.has(text)) continue;
      borrowed.set(text, this.variable(path.node.start, text));
      loans.push(path);
    }
    const yields = yieldsIn(body);
    // Boxed, or else an async generator would await the value.
    this.helper("unbox", () => {
      this.out.glue("yield* ");
      this.out.substitute(yields.length === 1 ? yields[0].node : operatorOf(step), () => {
        this.out.glue(frameOf(step)?.async ? "(async function* (" : "(function* (");
        const topic = this.declareTopic(step);
        for (const { node } of loans) this.out.glue(`, ${borrowed.get(this.textOf(node))}`);
        this.out.glue(") ");
        this.block(step, { topic, borrowed }, true);
        this.out.glue(")(");
        writeTopic();
        for (const path of loans) {
          this.out.glue(", ");
          this.write(path, context);
        }
        this.out.glue(")");
      });
    });
  }

  /** `{ const name = topic; return body }` */
  private block(step: Step, context: Context, boxed: boolean): void {
    this.out.glue("{ ");
    if (step.node.binding) {
      const binding = child(step, "binding");
      this.out.mute(UNUSED, () => {
        this.out.glue("const ");
        this.write(binding, context);
        this.out.glue(" = ");
        this.out.substitute(binding.node, () => this.out.glue(context.topic!));
      });
      this.out.glue("; ");
    }
    this.out.glue(boxed ? "return { value: " : "return ");
    this.body(step, context);
    this.out.glue(boxed ? " }; }" : "; }");
  }

  private input(step: Step, context: Context): void {
    this.write(child(step, "left"), context, {
      start: this.startWithCast(step.node),
      end: operatorOf(step).start,
    });
  }

  private body(step: Step, context: Context): void {
    const body = child(step, "right");
    const { end } = step.node;
    this.out.substitute(body.node, () => {
      this.out.glue("(");
      this.write(body, context, { start: operatorOf(step).end, end });
      // A body that stops short may end in a comment, and TypeScript reports it at the parenthesis.
      this.out.glue("\n");
      this.out.substitute({ start: end, end }, () => this.out.glue(")"));
    });
  }

  /**
   * An async arrow would lose narrowing and flatten promises, so the `await` stays in a plain one.
   * There TypeScript reads it as an operator only if a word follows, such as `new`.
   */
  private await(path: Path, context: Context): void {
    const frame = frameOf(path);
    const keywordEnd = path.node.start + "await".length;
    this.out.mute(!frame || frame.async ? AWAIT_OUTSIDE_ASYNC : [], () =>
      this.out.copy({ start: path.node.start, end: keywordEnd }),
    );
    this.out.glue(" new ");
    this.helper("Identity", () =>
      this.write(child(path, "argument"), context, { start: keywordEnd, end: path.node.end }),
    );
  }

  /** The lowered step returns the value of this `yield`, but the source has no use for it. */
  private discardedYield(path: Path, context: Context): void {
    const { start, end } = path.node;
    const keywordEnd = start + "yield".length;
    this.out.mute(UNTYPED_YIELD, () => this.out.copy({ start, end: keywordEnd }));
    for (const argument of children(path)) this.write(argument, context, { start: keywordEnd, end });
  }

  private implicitImport(path: Path): void {
    const { node, parent } = path;
    if ("shorthand" in parent!.node && parent!.node.shorthand) this.out.glue(`${this.textOf(node)}: `);
    // A type is copied into declaration files, so it needs the public name.
    const isType = path.key === "exprName" || parent!.node.type === "TSQualifiedName";
    this.out.glue(`${isType ? 'import("pipe-adverbs/runtime")' : this.module(RUNTIME)}.`);
    this.out.copy(node);
  }

  private declareTopic(step: Step): string {
    const { start } = operatorOf(step);
    const name = this.variable(start, this.topicToken);
    const bar = { start, end: start + 1 };
    this.out.mute([...UNUSED, ...IMPLICIT_ANY], () =>
      this.out.mapped(name, bar, { navigation: NAME_FEATURES.navigation }),
    );
    return name;
  }

  private variable(offset: number, label: string): string {
    const name = GENERATED_PREFIX + offset;
    this.out.labels.set(name, label);
    return name;
  }

  private boxedIf(boxed: boolean, write: () => void): void {
    if (boxed) this.helper("unbox", write);
    else write();
  }

  private helper(name: keyof typeof import("./helpers"), writeArguments: () => void): void {
    this.out.glue(`${this.module(HELPERS)}.${name}(`);
    writeArguments();
    this.out.glue(")");
  }

  /** An expression, not an import, so that a script stays a script and no name is added to the file. */
  private module(path: string): string {
    const type = `typeof import(${path})`;
    return this.isTypeScript
      ? `(0 as never as ${type})`
      : `(/** @type {${type}} */ (/** @type {never} */ (0)))`;
  }

  /** A JSDoc cast has to stay next to its parenthesis. */
  private startWithCast({ start }: Range): number {
    if (this.isTypeScript || this.source[start] !== "(") return start;
    const comment = this.comments.findLast(({ end }) => end <= start);
    const isCast = comment?.value.startsWith("*") && this.source.slice(comment.end, start).trim() === "";
    return isCast ? comment!.start : start;
  }

  private textOf({ start, end }: Range): string {
    return this.source.slice(start, end);
  }
}

function enterFrame(path: Path, { topic, borrowed }: Context): Context {
  return isInArrow(path) ? { topic, borrowed } : { topic };
}
