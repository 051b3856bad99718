// A source file that may hold pipes, with the two texts that `tsc` reads in its place.
// What is known of it is kept between runs, so that a file that has not changed is not parsed again.
import { formatOfExtension, formatOfFile } from "@pipe-adverbs/parser/meaning";
import type { Diagnostic as TextDiagnostic, TypedText } from "@pipe-adverbs/typed-text";
import type { CompileOutcome, EmitFacts } from "@pipe-adverbs/typescript-common/emit";
import { Lines, type Position } from "@pipe-adverbs/typescript-common/lines";
import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";
import { digest, type Memory } from "./cache";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { emit, typedText } from "./lazy";
import type { Content } from "./mirror/layout";
import type { Project } from "./projects";

/** Which of a file's diagnostics are meant: all its syntax errors, all the others, or places that they mention. */
export type Stage = "syntax" | "types" | "related";

export interface Surroundings {
  project: Project;
  settings: ProjectSettings;
  memory: Memory;
  /** A hash of the versions, options and types of packages that the texts depend on. */
  stamp: string;
}

interface Facts {
  hasPipes: boolean;
  hasSyntaxError?: boolean;
  /** Why we gave up on the file. */
  failure?: TextDiagnostic;
  /** Why it has no compiled text, if one is needed. */
  compileError?: TextDiagnostic;
}

export class PipedFile {
  readonly facts: Facts;
  private readonly stamp: string;
  private checkedText?: string;
  private outcome?: CompileOutcome;

  constructor(
    readonly path: string,
    readonly source: string,
    private readonly around: Surroundings,
  ) {
    this.stamp = digest(around.stamp, path, source);
    this.facts = around.memory.memo(this.stamp, () => this.examine());
  }

  get hasSyntaxError(): boolean {
    return Boolean(this.facts.hasSyntaxError);
  }

  /** The typed text. The stamp in it makes an incremental build write the file after any change. */
  get checked(): Content {
    return {
      stamp: this.stamp,
      read: () => `${(this.checkedText ??= textFor(this.typed()))}\n// ${this.stamp}`,
    };
  }

  /** The compiled text. A file that has none still gives its types and const enums to the others. */
  get runnable(): Content {
    const read = (): string => this.compiled().result?.code ?? (this.checked.read() as string);
    return { stamp: this.stamp, read };
  }

  compiled(typed?: TypedText): CompileOutcome {
    if (this.outcome) return this.outcome;
    typed ??= this.typed();
    return (this.outcome = emit().compileForEmit(typed, this.around.settings, this.emitFacts(typed)));
  }

  /** Gives the way from a position in the typed text to its place in the source. */
  tracer(): (position: Position) => Position | undefined {
    const typed = this.typed();
    const [lines, sourceLines] = [new Lines(textFor(typed)), new Lines(this.source)];
    return (position) => {
      const offset = lines.offsetAt(position) + LEAD;
      const range = typed.toSource({ start: offset, end: offset });
      return range && sourceLines.positionAt(range.start);
    };
  }

  /** Takes what `tsc` found in the typed text, and gives what is true of the source. */
  asWritten(stage: Stage, found: Diagnostic[]): Diagnostic[] {
    const { failure, compileError } = this.facts;
    if (found.length === 0 && !this.hasSyntaxError && !failure && !compileError) return [];
    return this.around.memory.memo(digest(this.stamp, stage, found), () => {
      try {
        return this.map(stage, found);
      } catch (thrown) {
        return [this.inSource(typedText().crashError(thrown))];
      }
    });
  }

  /** Gives the form in which we print a diagnostic that has its place in the source. */
  inSource({ start, end, code, message, origin }: TextDiagnostic<Diagnostic>): Diagnostic {
    const lines = new Lines(this.source);
    const place = { file: this.path, start: lines.positionAt(start), end: lines.positionAt(end) };
    return { category: "error", related: [], ...origin, place, code, message };
  }

  private map(stage: Stage, found: Diagnostic[]): Diagnostic[] {
    const typed = this.typed();
    const lines = new Lines(textFor(typed));
    const theirs = found.map((origin): TextDiagnostic<Diagnostic> => {
      const [start, end] = [origin.place!.start, origin.place!.end].map((at) => lines.offsetAt(at) + LEAD);
      return { start, end, code: origin.code, message: origin.message.split("\n")[0], origin };
    });
    const details = ({ origin }: TextDiagnostic<Diagnostic>): string =>
      typed.relabel(origin?.message.replace(/^[^\n]*/, "") ?? "");
    return this.trueOfSource(typed, stage, theirs).map((one) =>
      this.inSource({ ...one, message: one.message + details(one) }),
    );
  }

  private trueOfSource(
    typed: TypedText,
    stage: Stage,
    found: TextDiagnostic<Diagnostic>[],
  ): TextDiagnostic<Diagnostic>[] {
    const { failure, compileError } = this.facts;
    const isCrash = compileError?.code === typedText().FAILURE;
    if (stage === "related") return found.flatMap((one) => typed.asWritten(one) ?? []);
    // A crash counts as a type error, since a syntax error stops the check of every file.
    if (stage === "types")
      return [...typed.typeErrors(found), ...(isCrash && !failure ? [compileError] : [])];

    const errors = typed.syntaxErrors(found);
    if (errors.length > 0) return errors;
    if (compileError && !isCrash) return [compileError];
    // `tsc` has checked no types, so silence would be wrong.
    return found.slice(0, 1).map(({ message }) => failure ?? typedText().crashError(message));
  }

  private examine(): Facts {
    const typed = typedText().typedText(this.path, this.source, this.around.settings);
    if (!typed) return { hasPipes: false };
    this.checkedText = textFor(typed);
    const compileError = this.around.project.writesJavaScript ? this.compiled(typed).error : undefined;
    const hasSyntaxError =
      typed.syntaxErrors([]).length > 0 || compileError?.code === typedText().SYNTAX_ERROR;
    return { hasPipes: true, hasSyntaxError, failure: typed.failure, compileError };
  }

  /** Is made anew for each use, since it holds the file's whole tree. */
  private typed(): TypedText {
    return typedText().typedText(this.path, this.source, this.around.settings)!;
  }

  private emitFacts(typed: TypedText): EmitFacts {
    const { options } = this.around.project;
    const detection = wordOf(
      options.moduleDetection ?? (hasNodeModules(this.around.project) ? "force" : "auto"),
    );
    const isModuleByName = detection === "auto" && formatOfExtension(this.path) !== undefined;
    return {
      fileName: this.path,
      mayRequire: mayRequire(this.path, this.around.project),
      isModule: typed.hasModuleSyntax || detection === "force" || isModuleByName,
      loopsOnlyOverArrays: false,
      writesLineNumbers: wordOf(options.jsx) === "react-jsxdev",
      targetHasFields: !/^es(6|201\d|202[01])$/.test(wordOf(options.target)),
      useDefineForClassFields: (options.useDefineForClassFields ?? undefined) as boolean | undefined,
      experimentalDecorators: options.experimentalDecorators,
    };
  }
}

/** The length of the line break with which every typed text starts, and which `tsc` does not get. */
const LEAD = 1;

/** Puts back any shebang, which belongs in the declarations. */
function textFor({ source, text }: TypedText): string {
  return source.startsWith("#!") ? `#!${text.slice(LEAD + "#!".length)}` : text.slice(LEAD);
}

/** TypeScript takes the value of an option in any case. */
const wordOf = (value: unknown): string => String(value).toLowerCase();

const hasNodeModules = ({ options }: Project): boolean => wordOf(options.module).startsWith("node");

/** Whether TypeScript writes the imports of a file as calls of `require`. */
function mayRequire(path: string, project: Project): boolean {
  if (hasNodeModules(project)) return formatOfFile(path) !== "module";
  return (formatOfExtension(path) ?? wordOf(project.options.module)) === "commonjs";
}
