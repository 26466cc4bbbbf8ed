import type { ClientOptions } from '@registry/core'

export async function publishExtframeworkSamples(_options: ClientOptions): Promise<void> {}
