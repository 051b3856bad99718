// Ejects every file or none.
import { isUtf8 } from "node:buffer";
import { accessSync, constants, readFileSync, writeFileSync } from "node:fs";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { ejectComponent } from "./eject-component";
import { ejectText, type TextOptions } from "./eject-text";
import { faultOf } from "./faults";
import { findFiles } from "./find-files";
import { Project } from "./project";

interface Options extends Pick<TextOptions, "topicToken" | "runtime" | "runtimeModule"> {
  dryRun: boolean;
}

interface Change {
  file: string;
  before: Buffer;
  after: string;
}

export interface Outcome {
  changed: string[];
  /** How many source files there were. */
  read: number;
  notes: string[];
  faults: string[];
}

export function ejectPaths(paths: string[], { dryRun, ...options }: Options): Outcome {
  const { files, notes, faults } = findFiles(paths);
  const project = new Project();
  const changes = files.flatMap((file) => {
    try {
      return changeOf(file, { ...options, filename: file, project }) ?? [];
    } catch (error) {
      faults.push(faultOf(file, error));
      return [];
    }
  });
  const changed = faults.length > 0 ? [] : dryRun ? changes : writeAll(changes, faults);
  return { changed: changed.map(({ file }) => file), read: files.length, notes, faults };
}

function changeOf(file: string, options: TextOptions): Change | undefined {
  const before = readFileSync(file);
  const isText = isUtf8(before) && !before.subarray(0, 4).includes(0);
  // Without its zeros, UTF-16 shows its pipes.
  const text = isText ? before.toString() : before.toString("latin1").replaceAll("\0", "");
  if (!isText && !mayNeedCompiling(text)) return undefined;
  if (!isText)
    throw new Error("This file is not UTF-8, so writing it could damage its text. Save it as UTF-8.");

  const after = /\.(vue|svelte)$/.test(file) ? ejectComponent(text, options) : ejectText(text, options);
  if (after === text) return undefined;
  accessSync(file, constants.W_OK);
  return { file, before, after };
}

/** Writing in place keeps a file's mode, owner and links. Gives the changes that stand in the end. */
function writeAll(changes: Change[], faults: string[]): Change[] {
  function write(file: string, content: Buffer | string): boolean {
    try {
      writeFileSync(file, content);
      return true;
    } catch (error) {
      faults.push(faultOf(file, error));
      return false;
    }
  }

  const failed = changes.findIndex(({ file, after }) => !write(file, after));
  if (failed < 0) return changes;
  const touched = changes
    .slice(0, failed + 1)
    .filter(({ file, before }) => !readFileSync(file).equals(before));
  return touched.filter(({ file, before }) => !write(file, before));
}
