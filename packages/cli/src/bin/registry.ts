#!/usr/bin/env node
import { defineRegistry } from '../program.js'
import { run } from '../run.js'

process.exitCode = await run(defineRegistry, process.argv.slice(2), process)
