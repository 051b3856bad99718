// What an expression is, where its syntax alone tells.
import type { HostNode } from "@pipe-adverbs/stand-in";

export type Scalar = "string" | "number" | "boolean" | "plain object" | "function" | "JSX element";

const table = (names: Partial<Record<Scalar, string>>): Map<string, Scalar> =>
  new Map(
    Object.entries(names).flatMap(([kind, list]) => list.split(" ").map((name) => [name, kind as Scalar])),
  );

const OPERATORS = table({
  string: "typeof",
  number: "+ - * / % ** | & ^ ~ << >> >>> ++ --",
  boolean: "! == != === !== < <= > >= in instanceof delete",
});

const FUNCTIONS = table({
  string: "String encodeURI encodeURIComponent decodeURI decodeURIComponent",
  number: "Number BigInt parseInt parseFloat",
  boolean: "Boolean isNaN isFinite",
});

/** What methods give. A name is listed only if no common collection has such a method that gives an iterable. */
const METHODS = table({
  string:
    "trim trimStart trimEnd toUpperCase toLowerCase toLocaleUpperCase toLocaleLowerCase padStart padEnd charAt substring replaceAll replace join stringify toString toLocaleString toFixed toPrecision toISOString toDateString toLocaleDateString toLocaleTimeString substr repeat normalize",
  number: "indexOf lastIndexOf findIndex charCodeAt localeCompare getTime",
  boolean: "includes startsWith endsWith test some every has isArray isInteger isNaN isFinite isSafeInteger",
});

/** Arrays have these methods too, so they give a string only when called on what is plainly a string. */
const SHARED_METHODS = new Set(["slice", "concat", "at"]);

/** The globals whose methods all give one kind of value. */
const NAMESPACES = table({ string: "String", number: "Math Number Date" });

export function scalarKindOf(node: HostNode): Scalar | undefined {
  switch (node.type) {
    case "Literal":
      if (node.regex || node.raw === "null") return undefined;
      return node.bigint ? "number" : (typeof node.value as Scalar);
    case "TemplateLiteral":
      return "string";
    case "ObjectExpression":
      return node.properties.some(({ computed }: HostNode) => computed) ? undefined : "plain object";
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return "function";
    case "JSXElement":
    case "JSXFragment":
      return "JSX element";
    case "BinaryExpression":
      return node.operator === "+" && [node.left, node.right].map(scalarKindOf).includes("string")
        ? "string"
        : OPERATORS.get(node.operator);
    case "UnaryExpression":
    case "UpdateExpression":
      return OPERATORS.get(node.operator);
    case "ChainExpression":
      return scalarKindOf(node.expression);
    case "MemberExpression":
      return !node.computed && node.property.name === "length" ? "number" : undefined;
    case "CallExpression":
      return resultOf(node.callee);
    default:
      return undefined;
  }
}

function resultOf({ type, name, object, property, computed }: HostNode): Scalar | undefined {
  if (type === "Identifier") return FUNCTIONS.get(name);
  if (type !== "MemberExpression" || computed) return undefined;
  if (SHARED_METHODS.has(property.name)) return scalarKindOf(object) === "string" ? "string" : undefined;
  return METHODS.get(property.name) ?? NAMESPACES.get(object.name);
}

export function isNullish({ raw, name }: HostNode): boolean {
  return raw === "null" || name === "undefined";
}
