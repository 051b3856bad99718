// Carries a tool's stdout and stderr to ours, with the copy's paths replaced.
import { spawnSync, type ChildProcess } from "node:child_process";
import { closeSync, constants, fstatSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Replacer, type Replacements } from "./replace";

/** How long to wait for output after the tool has ended, since a daemon that it started may hold the pipe open. */
const GRACE_MILLISECONDS = 300;

interface Pipe {
  reader: number;
  writer: number;
}

export class Output {
  /** What the tool gets as its stdout and stderr. */
  readonly stdio: (number | "pipe")[];
  /** Why some output could not be written, as on a full disk. A reader that has gone is no fault. */
  fault?: Error;
  private readonly pipes: Pipe[] | undefined;

  constructor(scratch: string) {
    // Where both go to one place, only one pipe keeps the order of their lines.
    const [out, err] = [fstatSync(1), fstatSync(2)];
    this.pipes = openPipes(scratch, out.dev === err.dev && out.ino === err.ino ? 1 : 2);
    this.stdio = this.pipes ? [this.pipes[0].writer, this.pipes.at(-1)!.writer] : ["pipe", "pipe"];
  }

  /** Resolves when all that the tool printed before it `ended` has been handed to our own streams. */
  async carry(tool: ChildProcess, ended: Promise<unknown>, replacements: Replacements): Promise<void> {
    for (const { writer } of this.pipes ?? []) closeSync(writer);
    const readers = this.pipes?.map(({ reader }) => new Socket({ fd: reader, writable: false })) ?? [
      tool.stdout!,
      tool.stderr!,
    ];
    const targets = [process.stdout, process.stderr];
    for (const target of targets) {
      target.on("error", (error: NodeJS.ErrnoException) => {
        if (error.code !== "EPIPE") this.fault = error;
      });
    }
    await Promise.all(readers.map((reader, index) => forward(reader, targets[index], ended, replacements)));
  }
}

/** On Linux, Node's own "pipes" are sockets, with which a tool cannot open /dev/stdout. These are real ones. */
function openPipes(folder: string, count: number): Pipe[] | undefined {
  const paths = [".stdout", ".stderr"].slice(0, count).map((name) => join(folder, name));
  if (process.platform !== "linux" || spawnSync("mkfifo", paths).status !== 0) return undefined;
  return paths.map((path) => {
    const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const writer = openSync(path, constants.O_WRONLY);
    rmSync(path);
    return { reader, writer };
  });
}

async function forward(
  reader: Readable,
  target: NodeJS.WriteStream,
  ended: Promise<unknown>,
  replacements: Replacements,
): Promise<void> {
  const replacer = new Replacer(replacements);
  const closed = new Promise((resolve) => reader.on("close", resolve));
  let isRunning = true;
  reader.on("data", (chunk: Buffer) => {
    if (!target.write(replacer.next(chunk)) && isRunning) reader.pause();
  });
  target.on("drain", () => reader.resume());
  // When our reader has gone, as `head` does, the tool meets a closed pipe too.
  target.on("error", () => reader.destroy());
  await ended;

  // The rest is no more than a pipe holds, so it is taken at once, however slow our reader is.
  isRunning = false;
  reader.resume();
  const grace = setTimeout(GRACE_MILLISECONDS, undefined, { ref: false }).then(() => setImmediate());
  await Promise.race([closed, grace]);
  reader.destroy();
  target.write(replacer.rest());
}
