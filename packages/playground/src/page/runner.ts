// Runs a program in a worker, inside a sandboxed frame. Removing the frame ends the worker.
import type { Program, Report } from "../messages";

export const TIME_LIMIT = 5000;

/** Gives a function that stops the program, and its reports. `onTimeout` is for one that had not finished. */
export function runProgram(
  program: Program,
  onReport: (report: Report) => void,
  onTimeout?: () => void,
): () => void {
  const frame = Object.assign(document.createElement("iframe"), { src: "sandbox.html", hidden: true });
  frame.sandbox.add("allow-scripts");
  const { port1: ours, port2: theirs } = new MessageChannel();
  let hasFinished = false;
  let deadline: number | undefined;

  function stop(): void {
    clearTimeout(deadline);
    ours.onmessage = null;
    ours.close();
    frame.remove();
  }

  // A program that seems finished may yet be woken, so it too is stopped.
  frame.onload = () => {
    frame.contentWindow!.postMessage(program, "*", [theirs]);
    deadline = window.setTimeout(() => {
      stop();
      if (!hasFinished) onTimeout?.();
    }, TIME_LIMIT);
  };
  ours.onmessage = ({ data }: MessageEvent<Report>) => {
    hasFinished ||= data.type === "finished";
    onReport(data);
  };
  document.body.append(frame);
  return stop;
}
