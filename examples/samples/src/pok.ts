import type { ClientOptions } from '@registry/core'

export async function publishPokSamples(_options: ClientOptions): Promise<void> {}
