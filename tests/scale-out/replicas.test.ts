import { describe } from 'vitest'
import { describeReplicas } from '../support/replicas.js'
import { hasServices } from '../support/services.js'
import { remoteStore } from './support.js'

describe.skipIf(!hasServices)('on PostgreSQL and S3', { timeout: 180_000 }, () => {
  describeReplicas('two servers', remoteStore)
})
