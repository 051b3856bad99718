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
import { declare, ending, inputsOf, insideBraces, keywordOf, loopHeads, operand, operandOf } from "./parts";
import type { Block, Operand } from "./parts";

type Write = () => void;

/** The `await` of an operation, inside the callback that gets its value. */
export const awaitedValue: Construct = ({ out }, { node }, { awaited }) => {
  const name = awaited?.get(node);
  return name ? () => out.glue(name) : undefined;
};

/** The methods that make a context of one value, the surest to infer first. */
const UNITS = ["return", "yield", "returnFrom", "yieldFrom"] as const;

/** What each way through `last` ends in. */
function lastCallsOf(last: Ending | null): Ending["kind"][] {
  if (!last) return [];
  if (last.kind === "if")
    return [last.consequent, last.alternate].flatMap(({ ending }) => lastCallsOf(ending));
  if (last.kind === "braces") return lastCallsOf(last.body.ending);
  return last.kind === "applyFrom" || last.kind === "await" ? lastCallsOf(last.rest.ending) : [last.kind];
}

/** An error in a call itself, such as a missing method, goes to the word that needs the call: its `place`. */
export class CallsWriter {
  private readonly paths: Map<t.Node, Path>;
  private readonly awaited = new Map<t.Node, string>();
  private readonly context: Context;

  constructor(
    private readonly writer: Writer,
    private readonly block: Block,
    context: Context,
    /** The variable that holds the modifier. */
    private readonly modifier: string,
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

  private statements({ statements, ending }: Translation, place: Range): void {
    for (const statement of statements) {
      this.withSpace(statement, () => this.writer.write(this.pathOf(statement), this.context));
    }
    if (ending) this.finish(ending, place);
  }

  /** Writes statements that return the context. */
  private finish(last: Ending, place: Range): void {
    const first = last.kind === "combine" ? last.first : last;
    const write = (): void => {
      if (last.kind === "if") return this.mergedBranches(last);
      if (last.kind === "braces") return this.braces(last.body, this.placeOf(last.statement));
      ending(this.writer, "return ");
      this.expression(last, place);
    };
    if ("statement" in first) this.withSpace(first.statement, write);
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
        return this.for(statement, place, last.body);
      case "while":
        return this.while(statement, place, last.body);
      case "try":
        return this.try(last, place);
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
      this.spaceAfter(statement);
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

  /** `m.for(a, (value) => { for (const p of [value]) { body } })` */
  private for(loop: Path, place: Range, body: Translation): void {
    const { writer } = this;
    const inputs = inputsOf(writer, loop);
    const inArray = (value: Write) => (): void => {
      writer.out.glue("[");
      value();
      writer.out.glue("]");
    };
    this.call("for", place, this.joined(inputs, loop), () => {
      const values = this.parameters(inputs, loop);
      writer.out.glue(" => { ");
      loopHeads(writer, loop, this.context, "for", values.map(inArray));
      this.braces(body, place);
      writer.out.glue(" throw 0; }");
    });
  }

  private while(loop: Path, place: Range, body: Translation): void {
    const { out } = this.writer;
    const test = this.test(loop);
    const writeTest = (): void => {
      out.glue("() => ");
      test();
    };
    const writeGuard = (): void => {
      out.glue("if (!");
      test();
      out.glue(") throw 0; ");
    };
    this.call("while", place, writeTest, () =>
      this.delay(place, () => {
        // The test narrows the body, as in any loop.
        if (!out.isRepeating) out.repeat(writeGuard);
        this.statements(body, place);
      }),
    );
  }

  private try({ statement, block, handler }: EndingOf<"try">, place: Range): void {
    const { writer } = this;
    const path = this.pathOf(statement);
    const attempt = (): void => this.statements(block, place);
    const caught = (): void => {
      const clause = child(path, "handler");
      const catchPlace = keywordOf(writer, clause.node);
      this.call(
        "tryCatch",
        catchPlace,
        () => this.delay(place, attempt),
        () => this.catch(clause, catchPlace, handler!),
      );
    };
    // Someone is still typing a `try` that has neither clause.
    if (!handler && !statement.finalizer) return this.onTheSpot(attempt);
    if (!statement.finalizer) return caught();
    const returnCaught = (): void => {
      writer.out.glue("return ");
      caught();
    };
    const cleanUp = (): void => {
      writer.out.glue("() => ");
      writer.write(child(path, "finalizer"), this.context);
    };
    this.call("tryFinally", place, () => this.delay(place, handler ? returnCaught : attempt), cleanUp);
  }

  private catch(clause: Path, place: Range, body: Translation): void {
    const { writer } = this;
    writer.out.mute([...UNUSED, ...IMPLICIT_ANY], () => {
      writer.out.glue("(");
      if ((clause.node as t.CatchClause).param) writer.write(child(clause, "param"), this.context);
      writer.out.glue(") => ");
    });
    this.braces(body, place);
  }

  /**
   * From `Context<A> | Context<B>` a method would infer one of the two, and refuse the other. So one
   * more branch gives a `Context<A | B>`, which TypeScript does infer from the type that it expects.
   */
  private mergedBranches(choice: EndingOf<"if">): void {
    const { writer } = this;
    const { out } = writer;
    const used = lastCallsOf(choice);
    const method = UNITS.find((unit) => used.includes(unit));
    if (!method) return this.branches(choice);
    const name = writer.variable(choice.statement.start!, "value", "branches");
    // A conditional drops each branch that the new one covers.
    ending(writer, "return 0 ? ");
    writer.helper("never", () => {});
    out.glue(" : ");
    writer.helper("branches", () => {
      this.onTheSpot(() => this.branches(choice));
      out.mute(undefined, () => {
        out.glue(`, (${name}) => (${name} = ${this.modifier}.${method}(`);
        writer.helper("expected", () => {});
        out.glue("))");
      });
    });
  }

  private branches({ statement, consequent, alternate, setAside }: EndingOf<"if">): void {
    const { out } = this.writer;
    const place = this.placeOf(statement);
    if (setAside) {
      // In parentheses it has no name, so the call hierarchy gives its calls to the function around it.
      out.glue(`const ${this.resume(setAside.id)} = (() => `);
      this.braces(setAside.rest, place);
      out.glue("); ");
    }
    out.glue("if ");
    this.test(this.pathOf(statement))();
    this.braces(consequent, place);
    out.glue(" else ");
    this.braces(alternate, place);
  }

  private braces(body: Translation, place: Range): void {
    this.writer.out.glue("{ ");
    this.statements(body, place);
    this.writer.out.glue("}");
  }

  /** The one input, or `m.all(a, b)`. */
  private joined(inputs: Operand[], statement: Path): Write {
    const operands = inputs.map((input) => this.operand(input));
    if (inputs.length === 1) return operands[0];
    const [start, end] = children(statement).flatMap(({ node }) => Reflect.get(node, "andRange") ?? []);
    return () => this.call("all", { start, end }, ...operands);
  }

  /** Writes `(value)` or `([value, value])`, and gives the way to write each. */
  private parameters(inputs: Operand[], statement: Path): Write[] {
    const { writer } = this;
    const names = inputs.map((_, index) => writer.variable(statement.node.start, "value", `value${index}`));
    const list = names.length > 1 ? `[${names.join(", ")}]` : names.join("");
    writer.out.mute(IMPLICIT_ANY, () => writer.out.glue(`(${list})`));
    return names.map((name) => () => writer.out.glue(name));
  }

  private resume(id: number): string {
    return this.writer.variable(this.block.node.start, "the rest of the block", `rest${id}`);
  }

  private operand(found: Operand | undefined): Write {
    return () => operand(this.writer, found, this.context);
  }

  private test(statement: Path): Write {
    const path = child(statement, "test");
    return this.operand({
      path,
      range: { start: this.writer.startWithJsDoc(path.node), end: path.node.end },
    });
  }

  private delay(place: Range, statements: Write): void {
    this.call("delay", place, () => this.thunk(statements));
  }

  private later(place: Range, statements: Write): void {
    this.optionalCall("delay", place, () => this.thunk(statements));
  }

  private onTheSpot(statements: Write): void {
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

  private call(method: string, place: Range, ...parts: Write[]): void {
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

  /** Copies the space around a statement too, so that the editor has the right scope on an empty line. */
  private withSpace(statement: t.Statement, write: Write): void {
    const path = this.pathOf(statement);
    const list = path.parent!;
    if (list.node.type === "BlockStatement") {
      const previous = list.node.body[list.node.body.indexOf(statement) - 1];
      const start = previous?.end ?? insideBraces(this.writer, list).start;
      this.writer.out.copy({ start, end: this.writer.startWithJsDoc(path.node) });
    }
    write();
    this.writer.out.glue("\n;");
    this.spaceAfter(path);
  }

  private spaceAfter({ node, parent }: Path): void {
    if (parent!.node.type !== "BlockStatement" || parent!.node.body.at(-1) !== node) return;
    this.writer.out.copy({ start: node.end, end: insideBraces(this.writer, parent!).end });
    this.writer.out.glue("\n");
  }

  /** The `=*` of a declaration, or else the statement's first word. */
  private placeOf(statement: t.Statement): Range {
    const path = this.pathOf(statement);
    return statement.type === "VariableDeclaration" && hasStar(statement)
      ? operatorOf(children(path)[0])
      : keywordOf(this.writer, path.node);
  }

  private pathOf(node: t.Node): Path {
    return this.paths.get(node)!;
  }
}
