import { from } from "ix/iterable";
import * as ix from "ix/iterable/operators";
import * as lfi from "lfi";
import { filter } from "pipe-adverbs/runtime";
import { USERS, contestOn, type User } from "../chains.mts";

const isWanted = (user: User): boolean => user.isActive && user.id > 4;

export const contest = contestOn(USERS, 50_000, {
  adverbs: (users) => users |@filter> %.isActive && %.id > 4,
  "by hand"(users) {
    const wanted = [];
    for (const user of users) if (user.isActive && user.id > 4) wanted.push(user);
    return wanted;
  },
  "array methods": (users) => users.filter(isWanted),
  ...("filter" in [].values() && { "native helpers": (users) => users.values().filter(isWanted).toArray() }),
  IxJS: (users) => [...from(users).pipe(ix.filter(isWanted))],
  lfi: (users) => [...lfi.filter(isWanted, users)],
});
