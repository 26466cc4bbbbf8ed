import type { Check } from '../check.js'
import { framingChecks } from './framing.js'
import { installChecks } from './install.js'
import { listingChecks } from './listing.js'
import { publishChecks } from './publish.js'

/** The protocol has no specification. Here `MUST` is what a released device cannot do without. */
export const startosChecks: Check[] = [...publishChecks, ...framingChecks, ...listingChecks, ...installChecks]
