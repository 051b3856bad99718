import { asWritten } from "./diagnostics/as-written";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { syntaxErrors, typeErrors } from "./diagnostics/reports";
import { locate, locateTyped } from "./locate";
import { lower, type Lowered, type TypedTextOptions } from "./lower";
import { relabel } from "./generated-names";
import type { Mapping } from "./output";
import type { OffsetRange } from "./range";

/** Gives `undefined` for a file that TypeScript can read as it is. */
export function typedText(
  fileName: string,
  source: string,
  options: TypedTextOptions,
): TypedText | undefined {
  const lowered = lower(fileName, source, options);
  return lowered && new TypedText(lowered);
}

/** A file as TypeScript gets to see it. */
export class TypedText {
  readonly source: string;
  /** Has the types of the source, and not its behaviour. */
  readonly text: string;
  /** The stretches of the two texts that correspond, in the order of `text`. */
  readonly mappings: readonly Mapping[];
  /** Set if we gave up on the file. In `text`, every pipeline and block then has the type `any`. */
  readonly failure?: Diagnostic;
  /** @internal */
  readonly lowered: Lowered;
  /** @internal */
  readonly root: Lowered["root"];
  /** @internal */
  readonly output: Lowered["output"];

  /** @internal */
  constructor(lowered: Lowered) {
    this.lowered = lowered;
    this.root = lowered.root;
    this.output = lowered.output;
    this.failure = lowered.failure;
    this.source = lowered.source;
    this.text = lowered.output.text;
    this.mappings = lowered.output.mappings;
  }

  /** Whether the source has an `import` or an `export` of any kind. */
  get hasModuleSyntax(): boolean {
    return this.root?.node.type === "Program" && this.root.node.sourceType === "module";
  }

  /** Where the twin of a source node is in `text`. The twin has the node's type. */
  toTyped(node: OffsetRange): OffsetRange | undefined {
    return locateTyped(this.output, node);
  }

  /** The source that a range of `text` stands for. */
  toSource(range: OffsetRange): OffsetRange | undefined {
    return locate(this.output, range);
  }

  /** Puts the source's own words in place of generated names. */
  relabel(message: string): string {
    return relabel(message, this.output.labels);
  }

  /** One of TypeScript's diagnostics as the user should read it, or `undefined` if it is untrue of the source. */
  asWritten<Origin>(found: Diagnostic<Origin>): Diagnostic<Origin> | undefined {
    return asWritten(this.lowered, found);
  }

  /** Takes all of TypeScript's syntax errors for `text`, and gives those of the source. */
  syntaxErrors<Origin>(found: Diagnostic<Origin>[]): Diagnostic<Origin>[] {
    return syntaxErrors(this.lowered, found);
  }

  /** Takes all of TypeScript's type errors for `text`, and gives those of the source. */
  typeErrors<Origin>(found: Diagnostic<Origin>[]): Diagnostic<Origin>[] {
    return typeErrors(this.lowered, found);
  }
}
