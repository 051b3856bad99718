// The script of a sandboxed frame. Its worker inherits an origin of its own, and a policy that loads nothing.

/** The build fills this in with the bundle of ./worker. */
declare const WORKER_SCRIPT: string;

addEventListener("message", ({ data, ports, source }) => {
  if (source !== parent) return;
  const url = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  new Worker(url).postMessage(data, [...ports]);
});

export {};
