import { publishChecks } from './publish.js'
import { readChecks } from './read.js'

export const extframeworkChecks = [...publishChecks, ...readChecks]
