// The typed text as it grows. Text is either copied from the source or glue, which we make up.
import { MAX_NESTING, TooDeepError, NODE_WEIGHT, weightOf } from "./nesting";
import type { OffsetRange } from "./range";

/** A stretch of typed text, and the source that it stands for. */
export interface Link {
  typed: OffsetRange;
  source: OffsetRange;
}

/** A stretch of typed text in which diagnostics with these codes, or else all, are artefacts. */
interface Muted extends OffsetRange {
  codes?: readonly number[];
}

/** A use of a topic, with the operator of its step. */
export interface TopicLink extends Link {
  step: OffsetRange;
}

/** A link that an editor follows in both directions. */
export interface Mapping extends Link {
  /** The same text, a generated name in the place of a word, or the declaration of a topic. */
  kind: "copy" | "name" | "declaration";
}

/** Collects typed text along with where each part came from. */
export class Output {
  text = "";
  readonly mappings: Mapping[] = [];
  /** Text copied from the source. */
  readonly copies: Link[] = [];
  /** Expressions that replace one of the source, inner ones first. */
  readonly substitutes: Link[] = [];
  /** The substitutes that have the type of the node that they replace, less those written a second time. */
  readonly rewrites: Link[] = [];
  /** Whole steps, each linked to its operator, inner ones first. */
  readonly steps: Link[] = [];
  readonly muted: Muted[] = [];
  /** What the source calls each generated variable. */
  readonly labels = new Map<string, string>();
  readonly topics: TopicLink[] = [];
  /** Nodes of the source whose twin is only that of another in parentheses. */
  readonly parenthesized: { inner: OffsetRange; outer: OffsetRange }[] = [];
  /** Whether source is being written a second time. */
  isRepeating = false;
  /** The operator of the innermost step that is being written. It stays if the writing throws. */
  openStep?: OffsetRange;
  private nesting = 0;

  constructor(private readonly source: string) {}

  glue(text: string): void {
    this.text += text;
    this.nesting += weightOf(text);
  }

  /** Writes the children of a node of the source. Outside a step they nest as they do without us. */
  nest(write: () => void): void {
    if (!this.openStep) return write();
    this.nesting += NODE_WEIGHT;
    if (this.nesting > MAX_NESTING) throw new TooDeepError();
    write();
    this.nesting -= NODE_WEIGHT;
  }

  copy(source: OffsetRange): void {
    this.link(this.copies, source, () =>
      this.mapped(this.source.slice(source.start, source.end), source, "copy"),
    );
  }

  mapped(text: string, { start, end }: OffsetRange, kind: Mapping["kind"]): void {
    const typed = this.measure(() => (this.text += text));
    if (!this.isRepeating) this.mappings.push({ source: { start, end }, typed, kind });
  }

  substitute(source: OffsetRange, write: () => void): void {
    this.link(this.substitutes, source, write);
  }

  rewrite(source: OffsetRange, write: () => void): void {
    this.substitute(source, write);
    if (!this.isRepeating) this.rewrites.push(this.substitutes.at(-1)!);
  }

  step(operator: OffsetRange, write: () => void): void {
    const outer = this.openStep;
    this.openStep = operator;
    this.link(this.steps, operator, write);
    this.openStep = outer;
  }

  topic({ start, end }: OffsetRange, step: OffsetRange, write: () => void): void {
    const typed = this.measure(write);
    if (!this.isRepeating) this.topics.push({ typed, source: { start, end }, step });
  }

  parenthesize(inner: OffsetRange, outer: OffsetRange): void {
    if (!this.isRepeating) this.parenthesized.push({ inner, outer });
  }

  mute(codes: Muted["codes"], write: () => void): void {
    this.muted.push({ ...this.measure(write), codes });
  }

  /** Writes source a second time, for its type alone. */
  repeat(write: () => void): void {
    const wasRepeating = this.isRepeating;
    this.isRepeating = true;
    this.mute(undefined, write);
    this.isRepeating = wasRepeating;
  }

  private link(links: Link[], { start, end }: OffsetRange, write: () => void): void {
    links.push({ typed: this.measure(write), source: { start, end } });
  }

  private measure(write: () => void): OffsetRange {
    const start = this.text.length;
    write();
    return { start, end: this.text.length };
  }
}
