import type { ClientOptions } from '@registry/core'

export async function publishMpmSamples(_options: ClientOptions): Promise<void> {}
