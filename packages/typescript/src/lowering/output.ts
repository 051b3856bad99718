import type { CodeInformation, CodeMapping } from "@volar/language-core";
import type { Range } from "./tree";

/** A stretch of lowered text, and the source that it stands for. */
export interface Link {
  lowered: Range;
  source: Range;
}

/** A stretch of lowered text in which diagnostics with these codes, or else all, are artefacts. */
interface Muted extends Range {
  codes?: readonly number[];
}

/** Formatting is off: the formatter would lay out the lowered text, not the pipeline. */
const ALL_FEATURES: CodeInformation = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: true,
  structure: true,
};

/** Collects lowered text along with where each part came from. */
export class Output {
  text = "";
  /** For the editor's features. */
  readonly mappings: CodeMapping[] = [];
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
  /** Every topic, with the operator of its step. */
  readonly topics: (Link & { step: Range })[] = [];
  /** Nodes of the source whose twin is only that of another in parentheses. */
  readonly parenthesized: { inner: Range; outer: Range }[] = [];
  isRepeating = false;

  constructor(private readonly source: string) {}

  glue(text: string): void {
    this.text += text;
  }

  copy(source: Range): void {
    this.link(this.copies, source, () =>
      this.mapped(this.source.slice(source.start, source.end), source, ALL_FEATURES),
    );
  }

  mapped(text: string, { start, end }: Range, data: CodeInformation): void {
    if (!this.isRepeating) {
      this.mappings.push({
        sourceOffsets: [start],
        lengths: [end - start],
        generatedOffsets: [this.text.length],
        generatedLengths: [text.length],
        data,
      });
    }
    this.text += text;
  }

  substitute(source: Range, write: () => void): void {
    this.link(this.substitutes, source, write);
  }

  rewrite(source: Range, write: () => void): void {
    this.substitute(source, write);
    if (!this.isRepeating) this.rewrites.push(this.substitutes.at(-1)!);
  }

  step(operator: Range, write: () => void): void {
    this.link(this.steps, operator, write);
  }

  topic({ start, end }: Range, step: Range, write: () => void): void {
    const lowered = this.measure(write);
    if (!this.isRepeating) this.topics.push({ lowered, source: { start, end }, step });
  }

  parenthesize(inner: Range, outer: Range): void {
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

  private link(links: Link[], { start, end }: Range, write: () => void): void {
    links.push({ lowered: this.measure(write), source: { start, end } });
  }

  private measure(write: () => void): Range {
    const start = this.text.length;
    write();
    return { start, end: this.text.length };
  }
}
