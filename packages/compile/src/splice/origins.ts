// A record of the tree as it was parsed, to compare with the tree as it was left.
import type * as t from "@babel/types";
import { isNode, marksOf } from "@pipe-adverbs/parser/meaning";

export type Fields = Record<string, unknown>;

export const fieldsOf = (node: t.Node): Fields => node as unknown as Fields;

/** One node of the source. */
export interface Origin {
  type: t.Node["type"];
  start: number;
  end: number;
  /** The node's fields, with an origin in place of each child. */
  fields: Fields;
  /** The origins in `fields`, in no particular order. */
  children: Origin[];
}

const NOT_SYNTAX = new Set(["type", "start", "end", "loc", "extra", "range"]);

export function isOrigin(value: unknown): value is Origin {
  return isNode(value);
}

export function isStep({ fields }: Origin): boolean {
  return fields.operator === "|>";
}

export class Origins {
  readonly program: Origin;
  readonly comments: t.Comment[];
  /** A node's `loc` follows it into its copies and its replacement. */
  private readonly byLocation = new Map<unknown, Origin>();

  constructor(file: t.File, source: string) {
    this.comments = file.comments ?? [];
    this.program = { ...this.record(file.program), start: 0, end: source.length };
  }

  /** What `node` is, or is a copy of, or stands for. */
  of(node: t.Node): Origin | undefined {
    return this.byLocation.get(node.loc);
  }

  private record(node: t.Node): Origin {
    const origin: Origin = { type: node.type, start: node.start!, end: node.end!, fields: {}, children: [] };
    const recordValue = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(recordValue);
      if (!isNode(value)) return value;
      const child = this.record(value);
      origin.children.push(child);
      return child;
    };
    for (const key of Object.keys(node)) {
      if (!NOT_SYNTAX.has(key)) origin.fields[key] = recordValue(fieldsOf(node)[key]);
    }
    this.byLocation.set(node.loc, origin);
    return origin;
  }
}

/** The field that holds a node's statements, which may be added to or removed in place. */
export function statementsKey(type: t.Node["type"]): string | undefined {
  if (type === "SwitchCase") return "consequent";
  const isBlock = type === "BlockStatement" || type === "StaticBlock" || type === "TSModuleBlock";
  return isBlock || type === "Program" ? "body" : undefined;
}

/** Fields that a node may gain, where the parser leaves them out. */
const OPTIONAL_KEYS = ["optional", "typeAnnotation", "returnType", "typeParameters"];

/** Whether the text of `origin`, apart from its children, is still right for `node`. */
export function hasShapeOf(node: t.Node, { type, fields }: Origin): boolean {
  if (node.type !== type || (node.type === "ObjectProperty" && node.shorthand && !isShorthand(node)))
    return false;
  // Only our own syntax has an `operatorRange`, and scaffolding must not map to the source.
  if (fields.operatorRange || marksOf(node).isScaffolding) return false;
  const now = fieldsOf(node);
  for (const key in fields) {
    const isEditable = key === statementsKey(type) && (fields[key] as Origin[]).length > 0;
    if (!isEditable && !isAlike(now[key], fields[key])) return false;
  }
  return OPTIONAL_KEYS.every((key) => !now[key] || key in fields);
}

function isAlike(now: unknown, before: unknown): boolean {
  if (isOrigin(before)) return isNode(now);
  if (!Array.isArray(before)) return now === before || (!now && !before && typeof now !== typeof before);
  const items = (now ?? []) as unknown[];
  return items.length === before.length && before.every((item, index) => isAlike(items[index], item));
}

export function isShorthand({ shorthand, key, value }: t.ObjectProperty): boolean {
  const target = value.type === "AssignmentPattern" ? value.left : value;
  return shorthand && key.type === "Identifier" && target.type === "Identifier" && key.name === target.name;
}
