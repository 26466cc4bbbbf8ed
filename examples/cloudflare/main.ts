import type {
  DurableObjectNamespace,
  DurableObjectState,
  ExportedHandler,
  R2Bucket,
} from '@cloudflare/workers-types'
import { parseCertificates } from '@registry/bpkg'
import { browserplusProtocol } from '@registry/browserplus'
import { allowToken, type Handler } from '@registry/core'
import { extframeworkProtocol } from '@registry/extframework'
import { mpmProtocol } from '@registry/mpm'
import { pokProtocol } from '@registry/pok'
import { createRegistry } from '@registry/server'
import { start9Protocol } from '@registry/start9'
import { startosProtocol } from '@registry/startos'
import { createCloudflareStore } from '@registry/store-cloudflare'

interface Env {
  REGISTRY: DurableObjectNamespace
  FILES: R2Bucket
  REGISTRY_TOKEN?: string
  /** In PEM, the certificates of those who may publish to BrowserPlus. */
  BROWSERPLUS_TRUST?: string
}

export class Registry {
  readonly #handler: Handler

  constructor({ storage }: DurableObjectState, env: Env) {
    const trust = env.BROWSERPLUS_TRUST ? parseCertificates(env.BROWSERPLUS_TRUST) : []
    this.#handler = createRegistry({
      store: createCloudflareStore({ storage, bucket: env.FILES }),
      protocols: [
        start9Protocol(),
        startosProtocol(),
        pokProtocol(),
        extframeworkProtocol(),
        mpmProtocol(),
        browserplusProtocol({ trust }),
      ],
      authorize: allowToken(env.REGISTRY_TOKEN),
    })
  }

  fetch(request: Request): Promise<Response> {
    return this.#handler(request)
  }
}

// Every request goes to the one object that holds the catalog.
export default {
  fetch: (request, env) => env.REGISTRY.getByName('registry').fetch(request),
} satisfies ExportedHandler<Env>
