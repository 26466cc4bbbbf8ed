import type { ProtocolAdapter } from './adapter.js'
import { start9 } from './start9.js'

export const ADAPTERS: readonly ProtocolAdapter[] = [start9]
