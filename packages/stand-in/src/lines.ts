import { countWhile } from "./search";

/** Lines count from 1 and columns from 0. */
export interface LineAndColumn {
  line: number;
  column: number;
}

/** Converts between offsets and positions in one text. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const { 0: lineBreak, index } of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
      this.starts.push(index + lineBreak.length);
    }
  }

  positionAt(offset: number): LineAndColumn {
    const line = countWhile(this.starts, (start) => start <= offset);
    return { line, column: offset - this.starts[line - 1] };
  }

  offsetAt({ line, column }: LineAndColumn): number {
    return this.starts[line - 1] + column;
  }
}
