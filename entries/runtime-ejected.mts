export * from "@pipe-adverbs/runtime/ejected";
