#!/usr/bin/env node
import { definePokClient } from '../pok-program.js'
import { run } from '../run.js'

process.exitCode = await run(definePokClient, process.argv.slice(2), process)
