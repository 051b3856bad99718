// What the page, the compiler's worker and the program's worker say to each other.

export interface Source {
  code: string;
  language: "js" | "ts";
  optimize: boolean;
}

export interface Request extends Source {
  /** Asks for the output alone, which takes less than half the time. */
  isDraft?: boolean;
}

export interface Range {
  from: number;
  to: number;
}

/** A place whose values are collected. */
export interface Watch {
  /** A step's topic, what a last step gives, a name in a block, or a lazy pipeline or block as a whole. */
  kind: "topic" | "result" | "name" | "iterator";
  /** What the source calls the value. */
  name: string;
  /** The step's operator, the name, or the whole. */
  subject: Range;
  /** The values go at the end of the line that holds this offset. */
  at: number;
  /** The step's body, which is the rest of its pipeline. */
  body?: Range;
}

export interface Program {
  /** The body of an async function, with the lines of the source. */
  script: string;
  /** The name by which it calls `see(watch, value)`. */
  probe: string;
  /** Asks only for the values that would flow if, at the end, each unread iterator were read. */
  isPreview?: boolean;
}

export interface Fault {
  message: string;
  offset?: number;
}

export interface Compilation {
  /** The compiled code, which may be sound although the playground cannot run it. */
  output?: string;
  /** A draft has none. */
  outcome?: { program: Program; watches: Watch[] } | { fault: Fault };
}

export type Level = "log" | "warn" | "error" | "notice";

export type Report =
  | { type: "print"; level: Level; text: string }
  /** A later report for the same `index` says more about a lazy value. */
  | { type: "value"; watch: number; index: number; text: string; isUnread?: boolean }
  | { type: "finished" };
