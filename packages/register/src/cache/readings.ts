// Under `emitDecoratorMetadata`, a translation depends on other files: on their text, and on which ones exist.
// TypeScript asks the disk only through here. Each question is noted with a hash of its answer, which makes a
// reading. A later start can then ask the same questions without TypeScript.
import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { isFile, isFolder, readSource } from "@pipe-adverbs/disk/files";
import { hashOf } from "@pipe-adverbs/disk/store";

const QUESTIONS = {
  isFile,
  isFolder,
  text: (path: string) => (isFile(path) ? readSource(path).text : undefined),
  realPath: (path: string) => orElse(path, () => realpathSync.native(path)),
  listing(path: string) {
    const names = orElse([], () => readdirSync(path));
    return {
      files: names.filter((name) => isTypeScriptFile(name) && isFile(join(path, name))),
      directories: names.filter((name) => isFolder(join(path, name))),
    };
  },
};

type Question = keyof typeof QUESTIONS;
type Answer<Asked extends Question> = ReturnType<(typeof QUESTIONS)[Asked]>;

const readings = new Set<string>();
let taken = 0;

export function ask<Asked extends Question>(question: Asked, path: string): Answer<Asked> {
  const answer = QUESTIONS[question](path) as Answer<Asked>;
  noteReading(question, path, answer);
  return answer;
}

export function noteReading<Asked extends Question>(
  question: Asked,
  path: string,
  answer: Answer<Asked>,
): void {
  readings.add(readingOf(question, path, answer));
}

/** Those that no earlier call has given. None has a line break. */
export function takeNewReadings(): string[] {
  const added = [...readings].slice(taken);
  taken = readings.size;
  return added;
}

export function stillHolds(reading: string): boolean {
  const [question, path]: [Question, string] = JSON.parse(reading);
  return orElse(false, () => reading === readingOf(question, path, QUESTIONS[question](path)));
}

function readingOf(question: Question, path: string, answer: unknown): string {
  const brief = typeof answer === "boolean" ? answer : hashOf(JSON.stringify([answer]));
  return JSON.stringify([question, path, brief]);
}

function orElse<Value>(fallback: Value, get: () => Value): Value {
  try {
    return get();
  } catch {
    return fallback;
  }
}
