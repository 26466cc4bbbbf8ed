import * as fc from 'fast-check'

// Property tests repeat exactly. Set FC_SEED and FC_RUNS to explore further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20261220),
  numRuns: Number(process.env.FC_RUNS ?? 100),
})
