// Describes a value without running any of the program's code: no getter, trap, `toString` or iterator.
// That is also why this file has no `for…of`, spread or array method, and calls only ./originals.
import * as original from "./originals";
import { targetOf } from "./proxies";

const { getOwnPropertyDescriptor, getPrototypeOf, hasOwn, toText } = original;
const TO_STRING_TAG = Symbol.toStringTag;
const ERROR = Error.prototype;
const NAME_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$";

export interface Limits {
  /** Levels of objects. */
  depth: number;
  /** Entries of one object. */
  entries: number;
  /** Characters. An object may go over by one entry. */
  length: number;
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${original.slice(text, 0, length)}…` : text;
}

export function describe(value: unknown, limits: Limits): string {
  switch (typeof value) {
    case "string":
      return original.quote(cut(value, limits.length));
    case "bigint":
      return `${value}n`;
    case "function":
    case "object":
      return value === null ? "null" : describeObject(value, limits);
    default:
      return original.is(value, -0) ? "-0" : toText(value);
  }
}

function describeObject(value: object, limits: Limits): string {
  const target = targetOf(value);
  if (target) return `Proxy(${describeObject(target, limits)})`;
  if (typeof value === "function") return `function ${textAt(value, "name") || "(anonymous)"}`;
  if (find(value, (object) => object === ERROR)) return describeError(value, limits);
  if (isIterator(value)) return describeIterator(value, "…");

  const name = classOf(value);
  const prefix = name === "Object" || name === "Array" ? "" : `${name} `;
  const length = original.isArray(value) ? value.length : attempt(original.typedLength, value);
  if (length !== undefined) {
    return `${prefix}[${list(length, limits, (i, inner) => describeProperty(value, i, inner))}]`;
  }
  const regExp = attempt(original.regExpSource, value);
  if (regExp !== undefined) return `/${regExp}/${flagsOf(value)}`;
  return attempt(original.dateText, value) ?? `${prefix}{${describeContents(value, limits)}}`;
}

function isIterator(value: object): boolean {
  return typeof dataAt(value, "next") === "function" && !hasOwn(value, "next");
}

export function describeIterator(iterator: object, values: string): string {
  return `${classOf(iterator)} {${values}}`;
}

function describeError(error: object, { length }: Limits): string {
  const name = textAt(error, "name") ?? attempt(original.domErrorName, error) ?? classOf(error);
  const message = textAt(error, "message") ?? attempt(original.domErrorMessage, error);
  return message ? `${name}: ${cut(message, length)}` : name;
}

/** The built-in `flags` reads properties that the program may have replaced. */
function flagsOf(regExp: object): string {
  let flags = "";
  for (let i = 0; i < original.regExpFlags.length; i++) {
    if (original.regExpFlags[i].isSet(regExp)) flags += original.regExpFlags[i].letter;
  }
  return flags;
}

function describeContents(value: object, limits: Limits): string {
  const mapSize = attempt(original.mapSize, value);
  if (mapSize !== undefined) {
    const entries = original.mapEntries(value);
    return list(mapSize, limits, (_, inner) => {
      const entry = original.mapNext(entries).value;
      return `${describe(entry[0], inner)} => ${describe(entry[1], inner)}`;
    });
  }
  const setSize = attempt(original.setSize, value);
  if (setSize !== undefined) {
    const values = original.setValues(value);
    return list(setSize, limits, (_, inner) => describe(original.setNext(values).value, inner));
  }

  const keys = original.ownKeys(value);
  if (keys.length === 0 && typeof dataAt(value, "then") === "function") return "…";
  return list(
    keys.length,
    limits,
    (i, inner) => `${describeKey(keys[i])}: ${describeProperty(value, keys[i], inner)}`,
  );
}

function list(count: number, limits: Limits, describeEntry: (i: number, limits: Limits) => string): string {
  if (count > 0 && limits.depth === 0) return "…";
  let text = "";
  for (let i = 0; i < count; i++) {
    if (i > 0) text += ", ";
    if (i === limits.entries || text.length > limits.length) return `${text}… ${count - i} more`;
    text += describeEntry(i, { ...limits, depth: limits.depth - 1, length: limits.length - text.length });
  }
  return text;
}

function describeKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${toText(key)}]`;
  for (let i = 0; i < key.length; i++)
    if (!original.includes(NAME_CHARACTERS, key[i])) return original.quote(key);
  return key || '""';
}

function describeProperty(object: object, key: PropertyKey, limits: Limits): string {
  const property = getOwnPropertyDescriptor(object, key);
  if (!property) return "empty";
  return hasOwn(property, "value")
    ? describe(property.value, limits)
    : property.get
      ? "(getter)"
      : "(setter)";
}

function classOf(value: object): string {
  const tag = textAt(value, TO_STRING_TAG);
  const constructor = dataAt(getPrototypeOf(value), "constructor");
  const name = typeof constructor === "function" ? textAt(constructor, "name") : undefined;
  return name && name !== "Object" ? name : (tag ?? "Object");
}

/** The first of `start` and its prototypes that passes the test. The search ends at a proxy. */
function find(start: object | null, test: (object: object) => boolean): object | undefined {
  for (let object = start; object && !targetOf(object); object = getPrototypeOf(object)) {
    if (test(object)) return object;
  }
  return undefined;
}

/** `object[key]`, unless that would call a getter. */
export function dataAt(object: object | null, key: PropertyKey): unknown {
  const owner = find(object, (candidate) => hasOwn(candidate, key));
  const property = owner && getOwnPropertyDescriptor(owner, key)!;
  return property && hasOwn(property, "value") ? property.value : undefined;
}

function textAt(object: object, key: PropertyKey): string | undefined {
  const value = dataAt(object, key);
  return typeof value === "string" ? value : undefined;
}

/** A built-in method throws if `value` is not of its class. */
function attempt<Result>(method: (self: unknown) => Result, value: object): Result | undefined {
  try {
    return method(value);
  } catch {
    return undefined;
  }
}
