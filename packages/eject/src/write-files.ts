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

/** Writes the two copies. Gives whether one of them can take the file's place, with its links and its owner. */
function writeCopies({ before, after }: FileChange, copies: Copies): boolean {
  if (!readFileSync(copies.target).equals(before))
    throw new Error("This file has changed since it was read.");
  const { mode, uid, gid, nlink } = statSync(copies.target);
  let canRename = nlink === 1;
  for (const [copy, text] of [
    [copies.before, before],
    [copies.after, after],
  ] as const) {
    writeFileSync(copy, text, { flag: "wx", mode: 0o600, flush: true });
    try {
      chownSync(copy, uid, gid);
      chmodSync(copy, mode);
    } catch {
      canRename = false;
    }
  }
  return canRename;
}

/** Gives `target` the text of `copy`. */
function install(copy: string, target: string, canRename: boolean): void {
  if (canRename) return renameSync(copy, target);
  // Blanks cover the end of a longer old text, so the file is whole before it is cut to size.
  const text = readFileSync(copy);
  const blanks = Buffer.alloc(Math.max(0, statSync(target).size - text.length), " ");
  writeFileSync(target, Buffer.concat([text, blanks]), { flag: "r+", flush: true });
  truncateSync(target, text.length);
}

/** Gives the changes that stand in the end, and adds to `faults` what went wrong. */
export function writeFiles(changes: FileChange[], faults: string[]): FileChange[] {
  for (const signal of Object.keys(constants.signals).filter((name) => ENDING_SIGNALS.test(name)))
    process.off(signal, putOff).on(signal, putOff);

  const writes = changes.map((change) => ({ ...change, copies: copiesOf(change.file), canRename: false }));
  type Write = (typeof writes)[number];
  const fails = (act: (write: Write) => void, note?: (write: Write) => string) => (write: Write) => {
    try {
      act(write);
      return false;
    } catch (error) {
      faults.push(faultOf(write.file, error) + (note?.(write) ?? ""));
      return true;
    }
  };

  let standing: Write[] = [];
  let unrestored: Write[] = [];
  if (!writes.some(fails((write) => void (write.canRename = writeCopies(write, write.copies))))) {
    const failed = writes.findIndex(
      fails(({ copies, canRename }) => install(copies.after, copies.target, canRename)),
    );
    const restore = ({ before, copies, canRename }: Write): void => {
      if (!readFileSync(copies.target).equals(before)) install(copies.before, copies.target, canRename);
    };
    unrestored = writes
      .slice(0, failed + 1)
      .filter(fails(restore, ({ copies }) => `. Its old text is in ${copies.before}.`));
    standing = failed < 0 ? writes : unrestored;
  }
  for (const { copies } of writes.filter((write) => !unrestored.includes(write))) {
    try {
      removeCopies(copies);
    } catch {
      // A copy that is left does no harm, and the next run removes it.
    }
  }
  return standing;
}
