import type { ClientOptions } from '@registry/core'
import { createPokClient } from '@registry/pok'

/** The versions of each package, in the order in which they are published. */
const SAMPLES = {
  'Example.hello': ['1.0.0', '1.1.0', '2.0.0-beta.1'],
  'Example.sundial': ['0.9.0', '1.4.0+123'],
}

export async function publishPokSamples(options: ClientOptions): Promise<void> {
  const client = createPokClient(options)
  for (const [id, versions] of Object.entries(SAMPLES)) {
    for (const version of versions) {
      const script = `#!/bin/sh\necho "This is ${id} ${version}, a made-up package."\n`
      await client.publish(id, version, script, { fileName: `${id}-${version}.sh` })
    }
  }
}
