import type { ProtocolAdapter } from './adapter.js'
import { browserplus } from './browserplus.js'
import { extframework } from './extframework.js'
import { mpm } from './mpm.js'
import { pok } from './pok.js'
import { start9 } from './start9.js'

export const ADAPTERS: readonly ProtocolAdapter[] = [start9, pok, extframework, mpm, browserplus]
