import { describeReplicas } from '../support/replicas.js'
import { scratch } from '../support/scratch.js'

describeReplicas('two servers on one folder', async () => ({ args: ['--data', scratch()] }))
