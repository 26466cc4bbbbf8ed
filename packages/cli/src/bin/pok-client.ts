#!/usr/bin/env node
import { createPokProgram } from '../pok-program.js'
import { run } from '../run.js'

await run(createPokProgram())
