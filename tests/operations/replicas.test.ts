import { startServer } from '../support/process.js'
import { describeReplicas } from '../support/replicas.js'
import { scratch } from '../support/scratch.js'

// Real processes, because they take turns through the locks of a file.
describeReplicas('two servers on one folder', () => ['--data', scratch()], startServer)
