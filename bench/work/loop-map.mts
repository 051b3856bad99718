import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import * as lfi from "lfi";
import { map } from "pipe-adverbs/runtime";
import { USERS, contestOn, type User } from "../chains.mts";

const scoreOf = (user: User): number => user.name.length * 2 + user.id;

export const contest = contestOn(USERS, 50_000, {
  adverbs: (users) => users |@map: user> user.name.length |> % * 2 + user.id,
  "by hand"(users) {
    const scores = [];
    for (const user of users) scores.push(user.name.length * 2 + user.id);
    return scores;
  },
  "array methods": (users) => users.map(scoreOf),
  ...("map" in [].values() && { "native helpers": (users) => users.values().map(scoreOf).toArray() }),
  IxJS: (users) => [...from(users).pipe(ix.map(scoreOf))],
  lfi: (users) => [...lfi.map(scoreOf, users)],
});
