// Blocks for Express. Any middleware is an input, and a block is middleware. The block goes on when its
// input calls `next()`, fails at `next(error)`, and stops if the input answers the request instead.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express, { type Request, type Response } from "express";
import { defineModifier, type ContextTypes } from "pipe-adverbs/contexts";

/** Express ignores a second argument of `next`, so that can carry the value for `=*`. */
type Middleware<Value = unknown> = (
  request: Request,
  response: Response,
  next: (error?: unknown, value?: Value) => void,
) => unknown;

interface MiddlewareTypes extends ContextTypes {
  accepts: Middleware;
  value: this["input"] extends Middleware<infer Value> ? Value : never;
  block: Middleware<this["returned"]>;
}

type Run = (input: Middleware) => Promise<unknown>;

/** Makes middleware of an async function that runs other middleware. */
function composed(work: (run: Run, response: Response) => Promise<unknown>): Middleware {
  return (request, response, next) => {
    const run: Run = (input) =>
      new Promise((resolve, reject) => {
        const returned = input(request, response, (error, value) => (error ? reject(error) : resolve(value)));
        Promise.resolve(returned).catch(reject);
      });
    work(run, response).then((value) => next(undefined, value), next);
  };
}

const middleware = defineModifier<MiddlewareTypes>({
  applyFrom: (input, rest) => composed(async (run) => run(rest(await run(input)))),
  return: (value) => composed(async () => value),
  tryCatch: (body, handler) => composed((run) => run(body()).catch((error) => run(handler(error)))),
  tryFinally: (body, cleanUp) =>
    composed(async (run, response) => {
      const running = run(body());
      // Middleware that answers never calls `next`.
      await Promise.race([running, once(response, "close")]).finally(cleanUp);
      return running;
    }),
});

const signedIn: Middleware<string> = (request, response, next) =>
  request.get("user") ? next(undefined, request.get("user")) : response.status(401).send("Sign in");

const body: Middleware<{ text?: string }> = (request, _, next) => next(undefined, request.body);

function reply(status: number, text: string): Middleware<never> {
  return (_, response) => response.status(status).send(text);
}

const notes = { begun: 0, ended: 0 };

const addNote = in @middleware {
  notes.begun++;
  try {
    const user =* signedIn;
    do* express.json();
    const { text } =* body;
    if (!text) throw new Error("A note needs text");
    return* reply(201, `${user}: ${text}`);
  } catch (error) {
    return* reply(400, error instanceof SyntaxError ? "That is no JSON" : String(error));
  } finally {
    notes.ended++;
  }
};

const server = express().post("/notes", addNote).listen(0, "127.0.0.1");

async function post(user: string, json: string): Promise<void> {
  const { port } = server.address() as AddressInfo;
  const headers = { user, "content-type": "application/json" };
  const response = await fetch(`http://127.0.0.1:${port}/notes`, { method: "POST", headers, body: json });
  console.log(response.status, await response.text());
}

async function main() {
  await once(server, "listening");
  await post("Ada", '{"text":"Hello"}'); // => 201 Ada: Hello
  await post("", '{"text":"Hello"}'); // => 401 Sign in
  await post("Ada", "{"); // => 400 That is no JSON
  await post("Ada", "{}"); // => 400 Error: A note needs text

  await once(server.close(), "close");
  console.log(notes); // => { begun: 4, ended: 4 }
}

main();
