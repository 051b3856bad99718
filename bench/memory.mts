// Prints the live heap after the first and the last of 10 million values. It needs --expose-gc.
const COUNT = 10_000_000;

function* counter(): Generator<number> {
  for (let n = 1; n <= COUNT; n++) yield n;
}

function note(heaps: string[], { n }: { n: number }): void {
  if (n !== COUNT / 100 && n !== COUNT) return;
  gc!();
  heaps.push(`${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB after ${n.toLocaleString("en")}`);
}

const heaps = { each: [], asyncEach: [] };
for (const item of counter() |@each> [%] |@each> [{ n: % }]) note(heaps.each, item);
for await (const item of counter() |@asyncEach> [{ n: % }]) note(heaps.asyncEach, item);
for (const [name, sizes] of Object.entries(heaps))
  console.log(`heap under ${name}: ${sizes.join(", ")} values`);

export {};
