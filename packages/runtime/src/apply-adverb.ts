import { notAnAdverb, notImported } from "./errors.js";

/** A step whose adverb the compiler does not know. The arguments are in order of evaluation. */
export function applyAdverb(
  input: unknown,
  adverb: unknown,
  receiver: unknown,
  source: string,
  body: (topic: unknown) => unknown,
): unknown {
  if (adverb === null) return body(input);
  if (typeof adverb !== "function") throw notAnAdverb(source, adverb);
  return Reflect.apply(adverb, receiver, [input, body]);
}

/** Reads an undeclared name that a standard adverb or a modifier has too. It is a global, or else its import is missing. */
export function globalAdverb(name: string, read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    throw (error as Error | undefined)?.name === "ReferenceError" ? notImported(name, error) : error;
  }
}
