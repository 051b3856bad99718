// Keeps texts between runs, and knows nothing of what they mean. No method throws: a fault is only a miss.
//
// An entry is a file that holds a seal and then the value. The seal is a hash of the key and the value, so one
// comparison refuses an entry that is out of date, damaged or cut short.
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isPrivate } from "./cache-folder";

export interface Key {
  /** The store keeps one value for each name, so that an edit replaces an entry and adds none. */
  name: string;
  /** All else that the value depends on. */
  inputs: string;
}

// Entries are spread over shelves, so that making room never has to list the whole store.
const SHELVES = 64;
const SHELF_BYTES = 4 * 2 ** 20;
/** What even the smallest file takes on a disk. */
const BLOCK_BYTES = 4096;

const SEAL_LENGTH = 64;

export function hashOf(...parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256")).digest("hex");
}

export class Store {
  /** By shelf, the bytes that this thread may add before it measures the shelf again. */
  private readonly room = new Map<string, number>();

  constructor(private readonly folder: string) {}

  get({ name, inputs }: Key): string | undefined {
    try {
      const entry = readPrivateFile(this.fileFor(name));
      const value = entry.subarray(SEAL_LENGTH);
      const isSound = entry.toString("latin1", 0, SEAL_LENGTH) === hashOf(name, inputs, value);
      return isSound ? value.toString() : undefined;
    } catch {
      return undefined;
    }
  }

  set({ name, inputs }: Key, value: string): void {
    const file = this.fileFor(name);
    const entry = hashOf(name, inputs, value) + value;
    try {
      this.makeRoom(dirname(file), Buffer.byteLength(entry) + BLOCK_BYTES);
      replaceFile(file, entry);
    } catch {
      // The disk is full or read-only.
    }
  }

  private fileFor(name: string): string {
    const hash = hashOf(name);
    return join(this.folder, String(parseInt(hash.slice(0, 2), 16) % SHELVES), hash);
  }

  private makeRoom(shelf: string, bytes: number): void {
    let room = this.room.get(shelf) ?? 0;
    if (room < bytes) room = removeOldest(shelf, bytes);
    this.room.set(shelf, room - bytes);
  }
}

/** It follows no link, and does not wait for a named pipe. */
function readPrivateFile(file: string): Buffer {
  const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const descriptor = fs.openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    return stats.isFile() && isPrivate(stats) ? fs.readFileSync(descriptor) : Buffer.alloc(0);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Another process sees the old file or the new one. A draft that a killed process leaves ages like an entry. */
function replaceFile(file: string, text: string): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    fs.writeFileSync(draft, text, { flag: "wx", mode: 0o600 });
    fs.renameSync(draft, file);
  } catch {
    fs.rmSync(draft, { force: true });
  }
}

/** Frees `wanted` bytes on the shelf, or else all of it. Gives how many are free. */
function removeOldest(shelf: string, wanted: number): number {
  fs.mkdirSync(shelf, { recursive: true, mode: 0o700 });
  if (!fs.lstatSync(shelf).isDirectory()) throw new Error(`${shelf} is a link.`);
  const files = fs.readdirSync(shelf).flatMap((name) => {
    const path = join(shelf, name);
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ path, time: stats.mtimeMs, bytes: stats.size + BLOCK_BYTES }] : [];
  });
  let room = files.reduce((rest, { bytes }) => rest - bytes, SHELF_BYTES);
  for (const { path, bytes } of files.sort((a, b) => a.time - b.time)) {
    if (room >= wanted) break;
    fs.rmSync(path, { force: true });
    room += bytes;
  }
  return room;
}
