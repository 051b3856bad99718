// Sends what the program prints to the page as text, up to a limit.
import type { Level, Report } from "../messages";
import { cut, describe, type Limits } from "./describe";
import { includes, slice } from "./originals";

const MAX_MESSAGES = 500;
const MAX_CHARACTERS = 100_000;
const LIMITS: Limits = { depth: 5, entries: 100, length: 5000 };

export type Print = (level: Level, values: unknown[]) => void;

export function captureConsole(report: (report: Report) => void): Print {
  let [messages, characters] = [0, 0];
  const isFull = (): boolean => messages >= MAX_MESSAGES || characters >= MAX_CHARACTERS;
  let isCut = false;

  const print: Print = (level, values) => {
    if (isCut) return;
    isCut = isFull();
    if (isCut) return report({ type: "print", level: "notice", text: "Too much output: the rest is cut." });
    const text = cut(format(values), LIMITS.length);
    messages++;
    characters += text.length;
    report({ type: "print", level, text });
  };

  const printer =
    (level: Level) =>
    (...values: unknown[]): void =>
      print(level, values);
  for (const method of [
    "log",
    "info",
    "debug",
    "dir",
    "table",
    "trace",
    "group",
    "groupCollapsed",
  ] as const) {
    console[method] = printer("log");
  }
  console.warn = printer("warn");
  console.error = printer("error");
  console.assert = (holds, ...values) => {
    if (!holds) print("error", ["Assertion failed", ...values]);
  };
  captureMeters(printer("log"));
  return print;
}

function captureMeters(log: (text: string) => void): void {
  const counts: Record<string, number> = Object.create(null);
  const starts: Record<string, number> = Object.create(null);
  console.count = (label = "default") => log(`${label}: ${(counts[label] = (counts[label] ?? 0) + 1)}`);
  console.countReset = (label = "default") => void delete counts[label];
  console.time = (label = "default") => void (starts[label] = performance.now());
  console.timeLog = console.timeEnd = (label = "default") =>
    log(
      label in starts
        ? `${label}: ${(performance.now() - starts[label]).toFixed(1)} ms`
        : `${label}: no such timer`,
    );
}

const show = (value: unknown): string => (typeof value === "string" ? value : describe(value, LIMITS));

/** As in a browser, a first string may hold places such as `%s` for the values after it. */
function format(values: unknown[]): string {
  if (values.length === 0) return "";
  let text = show(values[0]);
  let next = 1;
  if (typeof values[0] === "string") {
    for (let i = 0; i < text.length - 1 && next < values.length; i++) {
      if (text[i] !== "%" || !includes("sdifoOc", text[i + 1])) continue;
      const shown = text[i + 1] === "c" ? "" : show(values[next]);
      text = slice(text, 0, i) + shown + slice(text, i + 2);
      i += shown.length - 1;
      next++;
    }
  }
  for (; next < values.length && text.length <= LIMITS.length; next++) text += ` ${show(values[next])}`;
  return text;
}
