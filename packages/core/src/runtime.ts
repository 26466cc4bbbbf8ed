/** On Cloudflare Workers, a timer or a promise dies with the request that made it. */
export const isShortLived = (): boolean =>
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'
