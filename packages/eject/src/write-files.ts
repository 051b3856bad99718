// Replaces the text of several files, so that each stays whole and all of them change or none does.
//
// First each file gets two copies beside it, one with its old text and one with its new, so a full disk or a
// limit on size shows before any source is touched. Then each new copy is renamed over its file, which is atomic.
import {
  chmodSync,
  chownSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { basename, dirname, join } from "node:path";
import { faultOf } from "./faults";

export interface FileChange {
  file: string;
  before: Buffer;
  after: Buffer;
}

interface Copies {
  /** The file itself, past any symbolic link. */
  target: string;
  before: string;
  after: string;
}

interface FileWrite extends FileChange {
  copies: Copies;
  canRename: boolean;
}

/** The signals that ask a process to end, and that it may put off. */
const ENDING_SIGNALS = /^SIG(INT|TERM|HUP|QUIT|BREAK|ALRM|VTALRM|USR2|XCPU|XFSZ)$/;

/** A listener cannot run until the synchronous writing is over, and by then the process is about to end. */
const putOff = (): void => {};

function copiesOf(file: string): Copies {
  const target = realpathSync(file);
  const stem = join(dirname(target), `.${basename(target)}.eject`);
  return { target, before: `${stem}-old`, after: `${stem}-new` };
}

/** The new copy goes first, because `checkLeftovers` takes an old copy without one for needless. */
function removeCopies({ before, after }: Copies): void {
  for (const copy of [after, before]) rmSync(copy, { force: true });
}

/** Only a run that is killed outright leaves copies. Throws if one of them may be the only whole text of `file`. */
export function checkLeftovers(file: string, removes: boolean): void {
  const copies = copiesOf(file);
  const texts = [copies.before, copies.after].filter(existsSync).map((copy) => readFileSync(copy));
  if (texts.length === 2 && !texts.some((text) => text.equals(readFileSync(file)))) {
    throw new Error(
      `An earlier run was killed, and may have left this file half written. Its text from before is in ${copies.before}. Copy that back if need be, and delete it.`,
    );
  }
  if (removes && texts.length > 0) removeCopies(copies);
}

/** Writes the two copies, and notes whether one of them can take the file's place with its links and its owner. */
function stage(write: FileWrite): void {
  const { before, after, copies } = write;
  if (!readFileSync(copies.target).equals(before))
    throw new Error("This file has changed since it was read.");
  const { mode, uid, gid, nlink } = statSync(copies.target);
  write.canRename = nlink === 1;
  for (const copy of [copies.before, copies.after]) {
    writeFileSync(copy, copy === copies.before ? before : after, { flag: "wx", mode: 0o600, flush: true });
    try {
      chownSync(copy, uid, gid);
      chmodSync(copy, mode);
    } catch {
      write.canRename = false;
    }
  }
}

/** Gives the file the text of one of its copies. */
function install(copy: string, { copies: { target }, canRename }: FileWrite): void {
  if (canRename) return renameSync(copy, target);
  // Blanks cover the end of a longer old text, so the file is whole before it is cut to size.
  const text = readFileSync(copy);
  const blanks = Buffer.alloc(Math.max(0, statSync(target).size - text.length), " ");
  writeFileSync(target, Buffer.concat([text, blanks]), { flag: "r+", flush: true });
  truncateSync(target, text.length);
}

function restore(write: FileWrite): void {
  const { before, copies } = write;
  if (!readFileSync(copies.target).equals(before)) install(copies.before, write);
}

/** Gives the changes that stand in the end, and adds to `faults` what went wrong. */
export function writeFiles(changes: FileChange[], faults: string[]): FileChange[] {
  for (const signal of Object.keys(constants.signals).filter((name) => ENDING_SIGNALS.test(name)))
    process.off(signal, putOff).on(signal, putOff);

  function fails(write: FileWrite, act: (write: FileWrite) => void, advice = ""): boolean {
    try {
      act(write);
      return false;
    } catch (error) {
      faults.push(faultOf(write.file, error) + advice);
      return true;
    }
  }

  const writes = changes.map((change) => ({ ...change, copies: copiesOf(change.file), canRename: false }));
  const isStaged = !writes.some((write) => fails(write, stage));
  const failed = isStaged
    ? writes.findIndex((write) => fails(write, () => install(write.copies.after, write)))
    : -1;
  const unrestored = writes
    .slice(0, failed + 1)
    .filter((write) => fails(write, restore, `. Its old text is in ${write.copies.before}.`));
  for (const { copies } of writes.filter((write) => !unrestored.includes(write))) {
    try {
      removeCopies(copies);
    } catch {
      // A copy that is left does no harm, and the next run removes it.
    }
  }
  return isStaged && failed < 0 ? writes : unrestored;
}
