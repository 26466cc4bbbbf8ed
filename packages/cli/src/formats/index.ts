import type { FormatAdapter } from './adapter.js'
import { bpkg } from './bpkg.js'
import { bundle } from './bundle.js'
import { mpk } from './mpk.js'
import { s9pk } from './s9pk.js'

export const FORMATS: readonly FormatAdapter[] = [s9pk, bundle, mpk, bpkg]
