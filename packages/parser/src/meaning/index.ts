// What the language means, for every tool that reads the parser's tree. It is not for users, and may change.
export * from "./components";
export * from "./declarations";
export * from "./dialects";
export * from "./fresh-names";
export * from "./marks";
export * from "./module-format";
export * from "./nodes";
export * from "./options";
export * from "./resolve";
export * from "./scopes";
export * from "./traits";
export * from "./walk";
