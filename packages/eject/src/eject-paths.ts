// Ejects every file or none.
import { isUtf8 } from "node:buffer";
import { accessSync, constants, readFileSync } from "node:fs";
import { extname } from "node:path";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { isComponentFile } from "@pipe-adverbs/parser/meaning";
import { ejectComponent } from "./eject-component";
import { ejectText, type TextOptions } from "./eject-text";
import { faultOf } from "./faults";
import { findFiles } from "./find-files";
import { Project } from "./project";
import { checkLeftovers, writeFiles, type FileChange } from "./write-files";

interface PathOptions extends Pick<TextOptions, "topicToken" | "runtime" | "runtimeModule"> {
  dryRun: boolean;
}

export interface EjectOutcome {
  changed: string[];
  /** How many source files there were. */
  read: number;
  notes: string[];
  faults: string[];
}

export function ejectPaths(paths: string[], { dryRun, ...options }: PathOptions): EjectOutcome {
  const { files, notes, faults } = findFiles(paths);
  const project = new Project();
  const changes = files.flatMap((file) => {
    try {
      checkLeftovers(file, !dryRun);
      return changeOf(file, { ...options, filename: file, project }) ?? [];
    } catch (error) {
      faults.push(faultOf(file, error));
      return [];
    }
  });
  const changed = faults.length > 0 ? [] : dryRun ? changes : writeFiles(changes, faults);
  return { changed: changed.map(({ file }) => file), read: files.length, notes, faults };
}

function changeOf(file: string, options: TextOptions): FileChange | undefined {
  const before = readFileSync(file);
  const isText = isUtf8(before) && !before.subarray(0, 4).includes(0);
  // Without its zeros, UTF-16 shows its pipes.
  const text = isText ? before.toString() : before.toString("latin1").replaceAll("\0", "");
  if (!isText && !mayNeedCompiling(text)) return undefined;
  if (!isText)
    throw new Error("This file is not UTF-8, so writing it could damage its text. Save it as UTF-8.");

  const after = isComponentFile(extname(file)) ? ejectComponent(text, options) : ejectText(text, options);
  if (after === text) return undefined;
  accessSync(file, constants.W_OK);
  return { file, before, after: Buffer.from(after) };
}
