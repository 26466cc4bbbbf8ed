import { type HandlerOptions, type Protocol, responderOf } from '@registry/core'
import { createWebHandler } from '@registry/web'
import { Meter } from './metrics.js'
import { type Mount, Site } from './mounts.js'
import { createOperatorHandler } from './operator.js'
import type { RegistryOptions } from './options.js'

/** Gives a function that mounts everything below a base path. Its sites share their meters and indexes. */
export function planSites(options: RegistryOptions, publicPath: string): (base: string) => Site {
  const { protocols, store, pages = {} } = options ?? {}
  const list = [protocols].flat()
  if (!list.every((protocol) => typeof protocol?.createHandler === 'function')) {
    throw new TypeError('protocols must be a protocol or a list of them, such as [start9Protocol()]')
  }
  const placed = list.map((protocol) => {
    const directory = protocol.openDirectory(store)
    const path = Array.isArray(protocols) ? `/${protocol.name}` : ''
    return { protocol, directory, path, meter: new Meter(protocol.name) }
  })
  const shelves = placed.map(({ protocol, directory, path }) => ({
    protocol: Object.create(protocol, { openDirectory: { value: () => directory } }) as Protocol,
    path,
  }))
  const own = new Meter('-')
  const operation = {
    meters: [...placed.map(({ meter }) => meter), own],
    hint: `This registry serves ${placed.map(({ path }) => `${publicPath}${path}/`).join(', ')}`,
    async prepare() {
      for (const { protocol, directory } of placed) {
        await protocol.prepare?.(store)
        if (pages) await directory.prepare?.()
      }
    },
  }

  const optionsFor = (meter: Meter, basePath: string, path = ''): HandlerOptions => ({
    ...options,
    basePath,
    publicPath: publicPath + path,
    onDamage(error, request) {
      meter.damage++
      options.onDamage?.(error, request)
    },
  })

  return (base) => {
    const mounted = optionsFor(own, base)
    const operator = { responder: responderOf(createOperatorHandler(mounted, operation)), meter: own }
    const web = pages ? responderOf(createWebHandler({ ...mounted, ...pages, mounts: shelves })) : undefined
    const mounts = [
      { ...operator, prefix: `${base}/-/health/` },
      { ...operator, prefix: `${base}/-/metrics/` },
      ...(web ? [{ responder: web, meter: own, prefix: `${base}/-/ui/` }] : []),
      ...placed.flatMap(({ protocol, path, meter }) => {
        const at = (basePath: string, prefixes: readonly string[]): Mount[] => {
          const responder = responderOf(protocol.createHandler(optionsFor(meter, basePath, path)))
          return prefixes.map((prefix) => ({ prefix: `${basePath}${prefix}/`, responder, meter }))
        }
        return [...at(base + path, ['']), ...(path && protocol.rootPaths ? at(base, protocol.rootPaths) : [])]
      }),
      { ...operator, prefix: `${base}/` },
    ]
    return new Site(base, mounts, web)
  }
}
