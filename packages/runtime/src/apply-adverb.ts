/** A step whose adverb the compiler does not know. The arguments are in order of evaluation. */
export function applyAdverb(
  input: unknown,
  adverb: unknown,
  receiver: unknown,
  source: string,
  body: (topic: unknown) => unknown,
): unknown {
  if (adverb === null) return body(input);
  if (typeof adverb !== "function") {
    throw new TypeError(`The adverb \`${source}\` must be a function or null, but got ${typeof adverb}.`);
  }
  return Reflect.apply(adverb, receiver, [input, body]);
}
