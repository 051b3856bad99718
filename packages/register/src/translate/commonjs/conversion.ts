// What the passes that convert one module have written so far.
import type * as t from "@babel/types";
import { FreshNames } from "@pipe-adverbs/parser/meaning";
import type { Edit, NewLine, Position } from "./edits";

export const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  "name" in node ? node.name : node.value;

export const member = (object: string, name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? `${object}.${name}` : `${object}[${JSON.stringify(name)}]`;

export class Conversion {
  readonly edits: Edit[] = [];
  /** The variables that have become properties of a module, each with the code that reads it. */
  readonly properties = new Map<string, string>();
  /** It runs before any import does, for the sake of a circle of imports. */
  readonly hoisted: string[] = [];
  readonly requires: NewLine[] = [];

  private readonly exported: string[] = [];
  private freshNames?: FreshNames;

  constructor(
    readonly program: t.Program,
    readonly code: string,
  ) {}

  /** They take a walk of the whole tree, which many modules do not need. */
  get names(): FreshNames {
    return (this.freshNames ??= new FreshNames(this.program));
  }

  /** What must run before the module's own code. */
  get header(): NewLine[] {
    const empty = this.exported.map((name) => `${member("exports", name)} = void 0;`);
    const mark = `Object.defineProperty(exports, "__esModule", { value: true });`;
    return [{ text: [mark, ...empty, ...this.hoisted].join(" ") }, ...this.requires];
  }

  /** A statement that exports what `value` is by then. */
  exportOnce(name: string, value: string): string {
    this.exported.push(name);
    return `${member("exports", name)} = ${value};`;
  }

  /** A statement that exports whatever `value` is when it is read. */
  exportLive(name: string, value: string, { isWritable = false } = {}): string {
    this.exported.push(name);
    const setter = isWritable ? `, set() { ${value} = arguments[0]; }` : "";
    // Node would hide the export from ES modules if it saw a plain `Object.defineProperty` with such a getter.
    return `Object["defineProperty"](exports, ${JSON.stringify(name)}, { get: () => ${value}${setter} });`;
  }

  /** Replaces `node` from its start up to the offset `end`. */
  replace(node: t.Node, text: string, end = node.end!): void {
    this.edits.push({ at: node.loc!.start, length: end - node.start!, text });
  }

  /** Without the hint, Istanbul would count the new statement as the last line of `node`, which may never have run. */
  addAfter(node: t.Node, statement: string): void {
    this.insert(node.loc!.end, ` /* istanbul ignore next */ ${statement}`);
  }

  insert(at: Position, text: string): void {
    this.edits.push({ at, length: 0, text });
  }
}
