import * as ix from "ix/iterable";
import * as lfi from "lfi";
import { find } from "pipe-adverbs/runtime";
import { USERS, contestOn, type User } from "../chains.mts";

const isWanted = (user: User): boolean => user.isActive && user.id > 20;

export const contest = contestOn(USERS, 100_000, {
  adverbs: (users) => users |@find> %.isActive && %.id > 20,
  "by hand"(users) {
    for (const user of users) if (user.isActive && user.id > 20) return user;
    return undefined;
  },
  "array methods": (users) => users.find(isWanted),
  ...("find" in [].values() && { "native helpers": (users) => users.values().find(isWanted) }),
  IxJS: (users) => ix.find(users, { predicate: isWanted }),
  lfi: (users) => lfi.get(lfi.find(isWanted, users)),
});
