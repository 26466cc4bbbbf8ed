import type { ClientOptions } from '@registry/core'

export async function publishBrowserPlusSamples(_options: ClientOptions): Promise<void> {}
