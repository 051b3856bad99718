// What the page, the compiler's worker and the program's worker say to each other.

export interface Source {
  code: string;
  language: "js" | "ts";
  optimize: boolean;
}

export interface Range {
  from: number;
  to: number;
}

/** A place whose values are shown: a step's topic, what a last step gives, or a name in a block. */
export interface Watch {
  kind: "topic" | "result" | "name";
  /** What the source calls the value. */
  name: string;
  /** The step's operator, or the name. */
  subject: Range;
  /** The values go at the end of the line that holds this offset. */
  at: number;
  /** The step's body, which is the rest of its pipeline. */
  body?: Range;
  /** Whether the step is spelled as one that runs only when its result is read. */
  isLazy?: boolean;
}

export interface Program {
  /** The body of an async function, with the lines of the source. */
  script: string;
  /** The name by which it calls `see(watch, value)`. */
  probe: string;
}

export interface Fault {
  message: string;
  offset?: number;
}

/** The output may be sound although the playground cannot run it. */
export type Compilation =
  { output: string; program: Program; watches: Watch[] } | { output?: string; fault: Fault };

export type Level = "log" | "warn" | "error" | "notice";

export type Report =
  | { type: "print"; level: Level; text: string }
  /** A later report for the same `index` says more about a lazy value. */
  | { type: "value"; watch: number; index: number; text: string }
  | { type: "finished" };
