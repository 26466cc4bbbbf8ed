import type { FormatAdapter } from './adapter.js'
import { s9pk } from './s9pk.js'

export const FORMATS: readonly FormatAdapter[] = [s9pk]
