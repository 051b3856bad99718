export function notIterable(adverb: string, part: "input" | "body", value: unknown): TypeError {
  return new TypeError(
    `The ${part} of |@${adverb}> must be iterable, but got ${value === null ? value : typeof value}. For one value, write [value].`,
  );
}

export function cannotPause(source: string, options?: ErrorOptions): TypeError {
  return new TypeError(
    `The adverb \`${source}\` cannot pause with its body. Write it with defineAdverb.`,
    options,
  );
}

export function misusedDefineAdverb(): TypeError {
  return new TypeError("defineAdverb takes a function* whose only yield is `yield* body(value)`.");
}
