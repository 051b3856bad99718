// A block under any modifier, as the calls of its methods that the block stands for.
import { hasStar } from "@pipe-adverbs/parser";
import { translate, type Ending, type EndingOf, type Translation } from "@pipe-adverbs/parser/internal";
import type * as t from "@babel/types";
import { IMPLICIT_ANY, UNUSED } from "../codes";
import { operatorOf } from "../shape";
import {
  child,
  children,
  descendants,
  startsFrame,
  withoutParentheses,
  type Path,
  type Range,
} from "../tree";
import type { Construct, Context, Writer } from "../writer";
import { writeIf } from "./branches";
import { writeFor, writeWhile } from "./loops";
import { declare, ending, inputsOf, insideBraces, keywordOf, operand, operandOf } from "./parts";
import type { Block, Operand } from "./parts";
import { spaceAfter, withSpace } from "./space";
import { writeTry } from "./try";

export type Write = () => void;

/** The `await` of an operation, inside the callback that gets its value. */
export const awaitedValue: Construct = ({ out }, { node }, { awaited }) => {
  const name = awaited?.get(node);
  return name ? () => out.glue(name) : undefined;
};

/** An error in a call itself, such as a missing method, goes to the word that needs the call: its `place`. */
export class CallsWriter {
  private readonly paths: Map<t.Node, Path>;
  private readonly awaited = new Map<t.Node, string>();
  readonly context: Context;

  constructor(
    readonly writer: Writer,
    private readonly block: Block,
    context: Context,
    /** The variable that holds the modifier. */
    readonly modifier: string,
  ) {
    this.paths = new Map(descendants(child(block, "body"), startsFrame).map((path) => [path.node, path]));
    this.context = { ...context, awaited: this.awaited };
  }

  /** `m.run(later(statements))` */
  write(place: Range): void {
    const body = child(this.block, "body");
    this.optionalCall("run", place, () =>
      this.later(place, () => {
        if (children(body).length === 0) this.writer.out.copy(insideBraces(this.writer, body));
        this.statements(translate(body.node as t.Statement), place);
      }),
    );
  }

  statements({ statements, ending }: Translation, place: Range): void {
    for (const statement of statements) {
      withSpace(this.writer, this.pathOf(statement), () =>
        this.writer.write(this.pathOf(statement), this.context),
      );
    }
    if (ending) this.finish(ending, place);
  }

  /** Writes statements that return the context. */
  private finish(last: Ending, place: Range): void {
    const first = last.kind === "combine" ? last.first : last;
    const write = (): void => {
      if (last.kind === "if") return writeIf(this, last);
      if (last.kind === "braces") return this.braces(last.body, this.placeOf(last.statement));
      ending(this.writer, "return ");
      this.expression(last, place);
    };
    if ("statement" in first) withSpace(this.writer, this.pathOf(first.statement), write);
    else write();
  }

  private expression(last: Ending, outer: Range): void {
    const { writer } = this;
    if (last.kind === "zero") return this.call("zero", outer);
    if (last.kind === "resume") return writer.out.glue(`${this.resume(last.id)}()`);
    if (last.kind === "combine") {
      const place = "statement" in last.first ? this.placeOf(last.first.statement) : outer;
      const rest = (): void => this.later(place, () => this.statements(last.rest, place));
      return this.call("combine", place, () => this.expression(last.first, place), rest);
    }
    const statement = this.pathOf(last.statement);
    const place = this.placeOf(last.statement);
    switch (last.kind) {
      case "applyFrom":
        return this.applyFrom(statement, place, last.rest);
      case "await":
        return this.await(last);
      case "return":
      case "returnFrom":
        return this.call(last.kind, place, this.operand(operandOf(writer, statement)));
      case "yield":
      case "yieldFrom": {
        const pause = withoutParentheses(child(statement, "expression"));
        return this.call(last.kind, place, this.operand(operandOf(writer, pause)));
      }
      case "for":
        return writeFor(this, statement, place, last.body);
      case "while":
        return writeWhile(this, statement, place, last.body);
      case "try":
        return writeTry(this, last, place);
      default:
        return this.onTheSpot(() => this.finish(last, place));
    }
  }

  /** `m.applyFrom(a, (value) => { const p = value; rest })` */
  private applyFrom(statement: Path, place: Range, rest: Translation): void {
    const { writer } = this;
    const inputs = inputsOf(writer, statement);
    const callback = (): void => {
      const isDeclaration = statement.node.type === "VariableDeclaration";
      const values = this.parameters(isDeclaration ? inputs : [], statement);
      writer.out.glue(" => { ");
      if (isDeclaration) declare(writer, statement, this.context, values);
      spaceAfter(writer, statement);
      this.statements(rest, place);
      writer.out.glue("}");
    };
    this.call("applyFrom", place, this.joined(inputs, statement), callback);
  }

  private await({ pause, rest }: EndingOf<"await">): void {
    const { writer } = this;
    const path = this.pathOf(pause);
    const place = keywordOf(writer, path.node);
    const name = writer.variable(path.node.start, "value", "awaited");
    this.awaited.set(pause, name);
    this.call("await", place, this.operand(operandOf(writer, path)), () => {
      writer.out.mute([...UNUSED, ...IMPLICIT_ANY], () => writer.out.glue(`(${name}) => `));
      this.braces(rest, place);
    });
  }

  braces(body: Translation, place: Range): void {
    this.writer.out.glue("{ ");
    this.statements(body, place);
    this.writer.out.glue("}");
  }

  /** The one input, or `m.all(a, b)`. */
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

  resume(id: number): string {
    return this.writer.variable(this.block.node.start, "the rest of the block", `rest${id}`);
  }

  private operand(found: Operand | undefined): Write {
    return () => operand(this.writer, found, this.context);
  }

  test(statement: Path): Write {
    const path = child(statement, "test");
    return this.operand({
      path,
      range: { start: this.writer.startWithJsDoc(path.node), end: path.node.end },
    });
  }

  delay(place: Range, statements: Write): void {
    this.call("delay", place, () => this.thunk(statements));
  }

  private later(place: Range, statements: Write): void {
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

  private optionalCall(method: "run" | "delay", place: Range, argument: Write): void {
    const { out } = this.writer;
    out.step(place, () => {
      this.writer.helper(method === "run" ? "withRun" : "withDelay", () => out.glue(this.modifier));
      out.glue(`.${method}(`);
      argument();
      out.glue(")");
    });
  }

  call(method: string, place: Range, ...parts: Write[]): void {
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
  placeOf(statement: t.Statement): Range {
    const path = this.pathOf(statement);
    return statement.type === "VariableDeclaration" && hasStar(statement)
      ? operatorOf(children(path)[0])
      : keywordOf(this.writer, path.node);
  }

  pathOf(node: t.Node): Path {
    return this.paths.get(node)!;
  }
}
