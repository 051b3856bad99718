/** One piece of work, done in several ways that must all give the same result. */
export interface Contest {
  contenders: Record<string, () => unknown>;
  /** Reduces a result to what must agree. It runs outside the timing. */
  summarize?(result: unknown): unknown;
}

export const numbers = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The obvious `each`. */
export function* generatorEach<Topic, Item>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Iterable<Item> | null | undefined,
): Generator<Item> {
  for (const topic of input) {
    const items = body(topic);
    if (items !== null && items !== undefined) for (const item of items) yield item;
  }
}

export function sum(items: Iterable<number>): number {
  let total = 0;
  for (const item of items) total += item;
  return total;
}
