#!/usr/bin/env node
import "@pipe-adverbs/cli";
