import * as fc from 'fast-check'
import { afterAll, vi } from 'vitest'

// Property tests repeat exactly. Set FC_SEED and FC_RUNS to explore further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20261220),
  numRuns: Number(process.env.FC_RUNS ?? 100),
})

// The next file runs in the same process.
afterAll(() => void vi.useRealTimers().unstubAllEnvs().unstubAllGlobals().restoreAllMocks())
