import { fromHex, hash } from '@registry/bytes'
import { KEY } from './pem.js'
import type { Signer, StartOsRepository } from './repository.js'

/** The signers in a store, and the admins whose keys the operator has configured. */
export class Signers {
  /** By id. They are stored nowhere, so taking a key out of the configuration ends its rights. */
  readonly configured: ReadonlyMap<string, Signer>
  readonly #repository: StartOsRepository

  constructor(repository: StartOsRepository, adminKeys: readonly string[]) {
    this.#repository = repository
    this.configured = new Map(
      adminKeys.map((key) => [
        guidOf(hash('sha256', fromHex(key))),
        { name: 'Configured admin', contact: [], keys: [key] },
      ]),
    )
  }

  get(id: string): Signer | undefined {
    return this.configured.get(id) ?? this.#repository.settings('signer').get(id)
  }

  /** The id of the signer who has a key. */
  ownerOf(key: string): string | undefined {
    const [id] = [...this.configured].find(([, { keys }]) => keys.includes(key)) ?? []
    return id ?? this.#repository.settings('key').get(key)
  }

  isAdmin(id: string): boolean {
    return this.configured.has(id) || this.#repository.settings('admin').has(id)
  }

  ids(): string[] {
    return [...this.configured.keys(), ...this.#repository.settings('signer').keys()].sort()
  }

  /** As the protocol shows a signer. */
  describe(id: string): Signer | undefined {
    const signer = this.get(id)
    return signer && { ...signer, keys: signer.keys.map(KEY.toPem) }
  }

  list(ids: readonly string[] = this.ids()): Record<string, Signer | undefined> {
    return Object.fromEntries(ids.map((id) => [id, this.describe(id)]))
  }
}

/** The only form of id that start-cli takes as an argument, made of 32 random bytes. */
export function guidOf(random: Uint8Array): string {
  return Array.from(random, (byte) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[byte % 32]).join('')
}
