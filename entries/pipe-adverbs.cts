#!/usr/bin/env node
import "@pipe-adverbs/eject/cli";
