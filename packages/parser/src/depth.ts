/** Every step nests inside the one before it, and Babel's passes recurse, so the stack sets a limit. */
export const MAX_DEPTH = 160;

/** Measures how deeply steps nest, whether in bodies or in inputs, as the parser meets them. */
export class DepthGauge {
  /** Finished steps that no other finished step contains, in source order. */
  private readonly finished: { operator: number; height: number }[] = [];
  private open = 0;

  /** Returns the number of steps now open. */
  enter(operator: number): number {
    // Steps further on can only be left over from a speculative parse.
    this.takeFrom(operator);
    return ++this.open;
  }

  leave(): void {
    this.open--;
  }

  /** Returns the length of the longest run of nested steps that starts with this one. */
  finish(start: number, operator: number): number {
    const height = this.takeFrom(start) + 1;
    this.finished.push({ operator, height });
    return height;
  }

  private takeFrom(offset: number): number {
    let tallest = 0;
    while ((this.finished.at(-1)?.operator ?? -1) >= offset) {
      tallest = Math.max(tallest, this.finished.pop()!.height);
    }
    return tallest;
  }
}
