import "@pipe-adverbs/register";
