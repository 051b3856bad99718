// Four ways to wait in a pipeline.
import { setTimeout as after } from "node:timers/promises";
import { concurrently } from "pipe-adverbs/runtime";

const loadUser = (id: number) => after(1, { name: `user${id}`, friends: [id + 1, id + 2] });

async function nameOf(id: number | undefined) {
  // An `await` in a body pauses this function, as it would outside the pipeline.
  const user = id |@maybe> await loadUser(%);
  return user?.name ?? "nobody";
}

async function main() {
  console.log(await nameOf(1), await nameOf(undefined)); // => user1 nobody

  // `awaiting` is `then` as an adverb: it pauses nothing, and gives a promise.
  const shout = loadUser(1) |@awaiting> %.name.toUpperCase();
  console.log(await shout); // => USER1

  // `concurrently` runs several bodies at a time, and keeps their results in order.
  const names = [1, 2, 3] |@concurrently(2)> await loadUser(%) |> %.name;
  console.log(await names); // => [ 'user1', 'user2', 'user3' ]

  // `asyncEach` is `each` for sources that take time. It loads a user only when the loop asks for more.
  const friends = [1, 10] |@asyncEach> await loadUser(%) |> [%.friends.join(" and ")];
  for await (const pair of friends) console.log(pair);
  // => 2 and 3
  // => 11 and 12
}

main();
