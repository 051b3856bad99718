// A file in standard syntax with the same flow of values, for the React Compiler to analyse. It never runs.
// The compiler follows a value only within one function, so a body that runs at once stays in place.
//
//   input |> f(%)                 (_topic = input, f(_topic))              with a `let` at the function's start
//   input |@maybe: a> f(a)        (_topic = input, _topic == null ? _topic : (_a = _topic, f(_a)))
//   input |@adverb: a> f(a, %)    _call(input, adverb, (a, _topic) => { return f(a, _topic) })
//   in @m { const a =* x; }       _call(m, () => { const a = x; })
//   @m function f() { do* x; }    function f() {{ 0?0: x; }}
//
// Every line break stays where it was. Guarded by test/standard-text.matrix.test.js.
import type * as t from "@babel/types";
import { FreshNames, opensFrame, visitChildren } from "@pipe-adverbs/parser/meaning";
import { EditedText, type Edit, type HostNode, type Range } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf } from "../names";
import { bodyOf, operatorOf, patternOf } from "../steps";

export class StandardText extends EditedText {
  private readonly sourceNames: Map<string, string>;

  constructor(source: SourceCode) {
    const writer = new EditWriter(source);
    writer.visit(source.ast as HostNode);
    super(source.text, writer.edits);
    this.sourceNames = writer.sourceNames;
  }

  /** Puts the source's own words in place of generated names. */
  relabel(message: string): string {
    return message.replace(/[\w$]+/g, (word) => this.sourceNames.get(word) ?? word);
  }
}

/** What the body of a function needs, whether the function is the user's or a generated one. */
interface Frame {
  variables: string[];
  awaits: boolean;
  isGenerated: boolean;
}

class EditWriter {
  readonly edits: Edit[] = [];
  readonly sourceNames = new Map<string, string>();
  private readonly names: FreshNames;
  private readonly call: string;
  /** Undefined where no variable can be declared: at the top level, in parameters and in a class's fields. */
  private frame: Frame | undefined;
  private topic = "";

  constructor(private readonly source: SourceCode) {
    this.names = new FreshNames(source.ast as unknown as t.Node);
    this.call = this.names.like("_call");
  }

  visit(node: HostNode): void {
    switch (node.type) {
      case "TopicReference":
        this.sourceNames.set(this.topic, this.source.getText(node as Rule.Node));
        // A variable cannot be deleted.
        return void this.replace(node.range, node.parent.operator === "delete" ? " 0 " : ` ${this.topic} `);
      case "PipeExpression":
        return this.frame && adverbOf(node)?.runsBodyAtOnce ? this.stepInPlace(node) : this.stepAsCall(node);
      case "ContextBlock":
        return this.block(node);
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.function(node);
      case "ContextStatement":
      case "ContextAwait":
      case "AwaitExpression":
      case "YieldExpression":
        this.operation(node);
        break;
      case "ForOfStatement":
      case "VariableDeclaration":
        if (this.frame && (node.await || node.kind === "await using")) this.frame.awaits = true;
        break;
      case "VariableDeclarator":
        if (node.operator) this.binding(node);
    }
    visitChildren(node as t.Node, (child, key) => {
      this.inFrame(opensFrame(node as t.Node, key) ? undefined : this.frame, () =>
        this.visit(child as HostNode),
      );
    });
  }

  private stepInPlace(step: HostNode): void {
    const topic = this.declare("topic");
    const test = adverbOf(step)!.skipsNullish ? `${topic} == null ? ${topic} :` : "";
    const [operator, arrow] = [operatorOf(step, this.source), this.endOfOperator(step)];
    const name = patternOf(step);
    // At the start of a statement, a parenthesis could continue the line above.
    const startsStatement = this.startsStatement(step);
    this.insert(step.range[0], `${startsStatement ? "" : "("}${topic} = `);
    this.visit(step.input);
    this.replace([operator.range[0], name?.range[0] ?? arrow.range[1]], `, ${test} (`);
    if (name) {
      this.renameVariables(step.body);
      this.visit(name);
      this.replace(arrow.range, ` = ${topic},`);
    }
    this.withTopic(topic, () => this.visit(bodyOf(step)));
    this.insert(step.range[1], startsStatement ? ")" : "))");
  }

  private stepAsCall(step: HostNode): void {
    const topic = this.names.claim(this.names.numbered("_topic"));
    const [operator, arrow] = [operatorOf(step, this.source), this.endOfOperator(step)];
    const name = patternOf(step);
    this.insert(step.range[0], ` ${this.call}(`);
    this.visit(step.input);
    if (step.adverb) {
      this.replace(operator.range, ",");
      this.visit(step.adverb);
    }
    const head = step.colon
      ? this.replace(this.tokenAfter(step.adverb).range, "")
      : this.insert(arrow.range[0], "");
    if (name) this.inFrame(undefined, () => this.visit(name));
    const start = this.replace(arrow.range, "");
    const frame = this.generatedFrame(() => this.withTopic(topic, () => this.visit(bodyOf(step))));
    head.text = `, ${frame.awaits ? "async " : ""}(`;
    start.text = `${name ? "," : ""}${topic}) => {${declarationsOf(frame)} return (`;
    this.insert(step.range[1], ")})");
  }

  private block(block: HostNode): void {
    const keyword = this.source.getFirstToken(block as Rule.Node)!;
    this.replace([keyword.range[0], this.source.getTokenAfter(keyword)!.range[1]], ` ${this.call}(`);
    this.visit(block.modifier);
    const brace = this.replace(this.tokenAfter(block.modifier).range, "");
    const frame = this.generatedFrame(() => block.body?.body.forEach((node: HostNode) => this.visit(node)));
    brace.text = `, ${frame.awaits ? "async " : ""}() => {${declarationsOf(frame)}`;
    this.insert(block.range[1], ")");
  }

  private function(node: HostNode): void {
    const { modifier, params, body } = node;
    const head = modifier && this.replace([node.range[0], this.tokenAfter(modifier).range[0]], " ");
    this.inFrame(undefined, () => params.forEach((param: HostNode) => this.visit(param)));
    const hasBraces = body.type === "BlockStatement";
    const directive = hasBraces && body.body.findLast((statement: HostNode) => statement.directive);
    const before = hasBraces
      ? directive || this.source.getFirstToken(body)
      : this.source.getTokenBefore(body, ({ value }) => value === "=>");
    const start = this.insert(before.range[1], "");
    const frame: Frame = { variables: [], awaits: false, isGenerated: false };
    // The body of a context function may declare the name of a parameter, so it needs a scope of its own.
    if (modifier) this.insert(before.range[1], ";{");
    this.inFrame(frame, () => this.visit(body));
    if (modifier) this.insert(node.range[1] - 1, "}");
    if (head && frame.awaits) head.text += " async ";
    if (frame.variables.length === 0) return;
    start.text = hasBraces ? `;${declarationsOf(frame)}` : `{${declarationsOf(frame)} return (`;
    if (!hasBraces) this.insert(node.range[1], ")}");
  }

  /** An `await` stays. A `yield` or a star goes, unless it is in one of the user's generators. */
  private operation(node: HostNode): void {
    const keyword = node.keyword ?? (node.type === "YieldExpression" ? "yield" : "await");
    if (keyword === "await" && this.frame) this.frame.awaits = true;
    if (!/^(yield|do\*|return\*)/.test(keyword) || (!node.keyword && !this.frame?.isGenerated)) return;
    const first = this.source.getFirstToken(node as Rule.Node, ({ value }) => value !== "(")!;
    const last = keyword === "yield*" || node.delegate ? this.source.getTokenAfter(first)! : first;
    // `0?0:` takes any operand that `yield` takes.
    const text = keyword === "return*" ? "return 0?0:" : node.argument ? "0?0:" : "0";
    this.replace([first.range[0], last.range[1]], text);
  }

  /** A name that is bound with `=*`, or in a `for…of` with `and`, which becomes nested loops. */
  private binding(declarator: HostNode): void {
    const isLoop = declarator.operator === "of";
    const and = this.source.getTokenBefore(declarator as Rule.Node)!;
    if (declarator.isJoined) this.replace(and.range, isLoop ? `) for (${declarator.parent.kind} ` : ",");
    if (!isLoop) this.replace(this.tokenAfter(declarator.id).range, "=");
  }

  /** Declares a step's names for the whole function, so each needs a spelling that nothing else has. */
  private renameVariables(body: HostNode): void {
    for (const { name, identifiers, references } of this.source.getScope(body as Rule.Node).variables) {
      const uses = [...identifiers, ...references.map(({ identifier }) => identifier)] as HostNode[];
      if (identifiers.length === 0) continue;
      const renamed = this.declare(name);
      for (const use of new Map(uses.map((use) => [use.range[0], use])).values()) {
        // A tag keeps its name, which must match that of its closing tag.
        if (use.type !== "Identifier") continue;
        const { shorthand } =
          use.parent.type === "AssignmentPattern" && use.parent.left === use ? use.parent.parent : use.parent;
        this.replace(use.range, shorthand ? `${name}: ${renamed}` : renamed);
      }
    }
  }

  private declare(sourceName: string): string {
    const name = this.names.claim(this.names.numbered(`_${sourceName}`));
    this.sourceNames.set(name, sourceName);
    this.frame!.variables.push(name);
    return name;
  }

  private generatedFrame(visit: () => void): Frame {
    const frame: Frame = { variables: [], awaits: false, isGenerated: true };
    this.inFrame(frame, visit);
    return frame;
  }

  private inFrame(frame: Frame | undefined, visit: () => void): void {
    const outer = this.frame;
    this.frame = frame;
    visit();
    this.frame = outer;
  }

  private withTopic(topic: string, visit: () => void): void {
    const outer = this.topic;
    this.topic = topic;
    visit();
    this.topic = outer;
  }

  private startsStatement(step: HostNode): boolean {
    const statement = step.parent.type === "SequenceExpression" ? step.parent.parent : step.parent;
    return statement.type === "ExpressionStatement" && statement.range[0] === step.range[0];
  }

  /** The `|>` of a plain step, or the `>` that ends an adverb's operator. */
  private endOfOperator(step: HostNode): HostNode {
    if (!step.adverb) return operatorOf(step, this.source);
    const last = patternOf(step) ?? step.adverb;
    return this.source.getTokenAfter(last, ({ value }) => value === ">") as HostNode;
  }

  /** The token after `node` and any parentheses around it. */
  private tokenAfter(node: HostNode): HostNode {
    return this.source.getTokenAfter(node as Rule.Node, ({ value }) => value !== ")") as HostNode;
  }

  private insert(offset: number, text: string): Edit {
    return this.replace([offset, offset], text);
  }

  /** The caller may change the text of the edit later, once it has visited what follows. */
  private replace(range: Range, text: string): Edit {
    const lineBreaks = this.source.text.slice(...range).replace(/./g, "");
    const edit = { range, text: text + lineBreaks };
    this.edits.push(edit);
    return edit;
  }
}

function declarationsOf({ variables }: Frame): string {
  return variables.length > 0 ? `let ${variables.join(", ")};` : "";
}
