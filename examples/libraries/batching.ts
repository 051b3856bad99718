// A data source that batches, as Haxl does. The inputs of an `and` share one round of requests,
// however deep in other blocks they are made, and no request is made twice.
import { defineModifier, type ContextTypes } from "pipe-adverbs/contexts";

type Answers = Map<string, string[]>;

/** Goes as far as the answers so far allow. */
type Query<Value> = (answers: Answers) => { value: Value } | { missing: string[]; resume: Query<Value> };

interface QueryTypes extends ContextTypes {
  accepts: Query<unknown>;
  value: this["input"] extends Query<infer Value> ? Value : never;
  block: Query<this["returned"]>;
}

function applyFrom(input: Query<unknown>, rest: (value: unknown) => Query<unknown>): Query<unknown> {
  return (answers) => {
    const step = input(answers);
    return "value" in step ? rest(step.value)(answers) : { ...step, resume: applyFrom(step.resume, rest) };
  };
}

function all(...inputs: Query<unknown>[]): Query<unknown> {
  return (answers) => {
    const steps = inputs.map((input) => input(answers));
    if (steps.every((step) => "value" in step)) return { value: steps.map(({ value }) => value) };
    return {
      missing: steps.flatMap((step) => ("value" in step ? [] : step.missing)),
      resume: all(...steps.map((step) => ("value" in step ? () => step : step.resume))),
    };
  };
}

const query = defineModifier<QueryTypes>({ applyFrom, all, return: (value) => () => ({ value }) });

function friendsOf(user: string): Query<string[]> {
  return (answers) =>
    answers.has(user) ? { value: answers.get(user)! } : { missing: [user], resume: friendsOf(user) };
}

const FRIENDS: Record<string, string[]> = {
  ada: ["bo", "cy", "di"],
  bo: ["ada", "cy"],
  cy: ["ada", "bo", "di"],
};

async function requestFriends(users: string[]): Promise<string[][]> {
  console.log("request:", ...users);
  return users.map((user) => FRIENDS[user] ?? []);
}

async function run<Value>(whole: Query<Value>): Promise<Value> {
  const answers: Answers = new Map();
  let step = whole(answers);
  while ("missing" in step) {
    const users = [...new Set(step.missing)];
    const lists = await requestFriends(users);
    users.forEach((user, index) => answers.set(user, lists[index]));
    step = step.resume(answers);
  }
  return step.value;
}

export @query function commonFriends(one: string, other: string) {
  const ones =* friendsOf(one) and others =* friendsOf(other);
  return ones.filter((friend) => others.includes(friend));
}

async function main() {
  console.log(await run(commonFriends("ada", "bo")));
  // => request: ada bo
  // => [ 'cy' ]

  const circle = in @query {
    const withBo =* commonFriends("ada", "bo") and withCy =* commonFriends("ada", "cy");
    // This depends on an answer, so it takes a second round. That asks only for what is new.
    const further =* commonFriends(withBo[0], withCy[1]);
    return [withBo, withCy, further];
  };

  console.log(await run(circle));
  // => request: ada bo cy
  // => request: di
  // => [ [ 'cy' ], [ 'bo', 'di' ], [] ]
}

main();
