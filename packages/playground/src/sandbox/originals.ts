// Built-ins as they were before the program ran. It may replace any of them, and must not see our calls.

export const { apply, construct, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
export const { hasOwn, is } = Object;
export const { isArray } = Array;
export const toText = String;
export const quote = JSON.stringify;

/** A method or getter of `prototype`, as a function that takes its `this` first. */
function detach<Result>(prototype: object, key: string): (self: unknown, ...args: unknown[]) => Result {
  const { get, value } = getOwnPropertyDescriptor(prototype, key)!;
  return (self, ...args) => apply(get ?? value, self, args);
}

export const slice = detach<string>(String.prototype, "slice");
export const includes = detach<boolean>(String.prototype, "includes");
export const mapSize = detach<number>(Map.prototype, "size");
export const mapEntries = detach<object>(Map.prototype, "entries");
export const mapNext = detach<IteratorResult<unknown[]>>(getPrototypeOf(new Map().entries())!, "next");
export const setSize = detach<number>(Set.prototype, "size");
export const setValues = detach<object>(Set.prototype, "values");
export const setNext = detach<IteratorResult<unknown>>(getPrototypeOf(new Set().values())!, "next");
export const typedLength = detach<number>(getPrototypeOf(Uint8Array.prototype)!, "length");
export const dateText = detach<string>(Date.prototype, "toISOString");
export const regExpSource = detach<string>(RegExp.prototype, "source");
export const regExpFlags = Object.entries({
  d: "hasIndices",
  g: "global",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicode",
  v: "unicodeSets",
  y: "sticky",
}).map(([letter, key]) => ({ letter, isSet: detach<boolean>(RegExp.prototype, key) }));
export const domErrorName = detach<string>(DOMException.prototype, "name");
export const domErrorMessage = detach<string>(DOMException.prototype, "message");
export const weakGet = detach(WeakMap.prototype, "get") as <Value>(
  map: WeakMap<object, Value>,
  key: unknown,
) => Value | undefined;
export const weakSet = detach<void>(WeakMap.prototype, "set");
