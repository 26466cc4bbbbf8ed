import { catalogueChecks } from './catalogue.js'
import { deviceChecks } from './device.js'
import { publishChecks } from './publish.js'
import { releaseChecks } from './releases.js'

export const start9Checks = [...publishChecks, ...catalogueChecks, ...releaseChecks, ...deviceChecks]
