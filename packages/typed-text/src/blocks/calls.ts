// Writes the calls of a modifier's methods, and their callbacks. ./endings says which calls a statement needs.
import { hasStar } from "@pipe-adverbs/parser";
import { translate, type Ending, type Translation } from "@pipe-adverbs/parser/internal";
import type * as t from "@babel/types";
import { IMPLICIT_ANY } from "../codes";
import { operatorOf } from "../shape";
import type { OffsetRange } from "../range";
import { child, children, descendants, startsFrame, type Path } from "../tree";
import type { Construct, Context, Write, Writer } from "../writer";
import { insideBraces, keywordOf, operand } from "./parts";
import type { BlockPath, Operand } from "./parts";
import { withSpace } from "./space";

/** The `await` of an operation, inside the callback that gets its value. */
export const awaitedValue: Construct = ({ out }, { node }, { awaited }) => {
  const name = awaited?.get(node);
  return name ? () => out.glue(name) : undefined;
};

/** An error in a call itself, such as a missing method, goes to the word that needs the call: its `place`. */
export class CallsWriter {
  private readonly paths: Map<t.Node, Path>;
  readonly awaited = new Map<t.Node, string>();
  readonly context: Context;

  constructor(
    readonly writer: Writer,
    private readonly block: BlockPath,
    context: Context,
    /** The variable that holds the modifier. */
    readonly modifier: string,
    /** Writes the statements that return a context, which in turn hold lists of statements. */
    private readonly writeEnding: (calls: CallsWriter, last: Ending, place: OffsetRange) => void,
  ) {
    this.paths = new Map(descendants(child(block, "body"), startsFrame).map((path) => [path.node, path]));
    this.context = { ...context, awaited: this.awaited };
  }

  /** `m.run(later(statements))` */
  write(place: OffsetRange): void {
    const body = child(this.block, "body");
    this.optionalCall("run", place, () =>
      this.later(place, () => {
        if (children(body).length === 0) this.writer.out.copy(insideBraces(this.writer, body));
        this.statements(translate(body.node as t.Statement), place);
      }),
    );
  }

  statements({ statements, ending }: Translation, place: OffsetRange): void {
    for (const statement of statements) {
      withSpace(this.writer, this.pathOf(statement), () =>
        this.writer.write(this.pathOf(statement), this.context),
      );
    }
    if (ending) this.writeEnding(this, ending, place);
  }

  braces(body: Translation, place: OffsetRange): void {
    this.writer.out.glue("{ ");
    this.statements(body, place);
    this.writer.out.glue("}");
  }

  /** Gives the way to write the one input, or `m.all(a, b)`. */
  joined(inputs: Operand[], statement: Path): Write {
    const operands = inputs.map((input) => this.operand(input));
    if (inputs.length === 1) return operands[0];
    const [start, end] = children(statement).flatMap(({ node }) => Reflect.get(node, "andRange") ?? []);
    return () => this.call("all", { start, end }, ...operands);
  }

  /** Writes `(value)` or `([value, value])`, and gives the way to write each. */
  parameters(inputs: Operand[], statement: Path): Write[] {
    const { writer } = this;
    const names = inputs.map((_, index) => writer.variable(statement.node.start, "value", `value${index}`));
    const list = names.length > 1 ? `[${names.join(", ")}]` : names.join("");
    writer.out.mute(IMPLICIT_ANY, () => writer.out.glue(`(${list})`));
    return names.map((name) => () => writer.out.glue(name));
  }

  /** The name of the function that holds the statements which several branches go on with. */
  resume(id: number): string {
    return this.writer.variable(this.block.node.start, "the rest of the block", `rest${id}`);
  }

  operand(found: Operand | undefined): Write {
    return () => operand(this.writer, found, this.context);
  }

  test(statement: Path): Write {
    const path = child(statement, "test");
    return this.operand({
      path,
      range: { start: this.writer.startWithJsDoc(path.node), end: path.node.end },
    });
  }

  delay(place: OffsetRange, statements: Write): void {
    this.call("delay", place, () => this.thunk(statements));
  }

  later(place: OffsetRange, statements: Write): void {
    this.optionalCall("delay", place, () => this.thunk(statements));
  }

  onTheSpot(statements: Write): void {
    this.writer.out.glue("(");
    this.thunk(statements);
    this.writer.out.glue(")()");
  }

  private thunk(statements: Write): void {
    this.writer.out.glue("() => { ");
    statements();
    this.writer.out.glue("}");
  }

  private optionalCall(method: "run" | "delay", place: OffsetRange, argument: Write): void {
    const { out } = this.writer;
    out.step(place, () => {
      this.writer.helper(method === "run" ? "withRun" : "withDelay", () => out.glue(this.modifier));
      out.glue(`.${method}(`);
      argument();
      out.glue(")");
    });
  }

  call(method: string, place: OffsetRange, ...parts: Write[]): void {
    const { out } = this.writer;
    out.step(place, () => {
      out.glue(`${this.modifier}.${method}(`);
      parts.forEach((write, index) => {
        if (index > 0) out.glue(", ");
        write();
      });
      out.glue(")");
    });
  }

  /** The `=*` of a declaration, or else the statement's first word. */
  placeOf(statement: t.Statement): OffsetRange {
    const path = this.pathOf(statement);
    return statement.type === "VariableDeclaration" && hasStar(statement)
      ? operatorOf(children(path)[0])
      : keywordOf(this.writer, path.node);
  }

  pathOf(node: t.Node): Path {
    return this.paths.get(node)!;
  }
}
