// Goes between offsets and lines, counted as TypeScript and source maps count them.

/** Both numbers start at 0. */
export type Position = [line: number, column: number];

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

export class Lines {
  private readonly starts: number[];

  constructor(private readonly text: string) {
    this.starts = [0, ...Array.from(text.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
  }

  offsetAt([line, column]: Position): number {
    return (this.starts[line] ?? this.text.length) + column;
  }

  positionAt(offset: number): Position {
    const line = this.starts.findLastIndex((start) => start <= offset);
    return [line, offset - this.starts[line]];
  }

  /** With its line break. */
  line(index: number): string {
    return this.text.slice(this.offsetAt([index, 0]), this.starts[index + 1]);
  }
}
