import { type Content, checkArgument, toSource } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  createHttpClient,
  type HttpClient,
  RELEASE_STATUS_HEADER,
  type RemoteFault,
  type RequestOptions,
  type TransferOptions,
} from '@registry/core'
import { formatRange, formatVersion, type RangeLike } from '@registry/emver'
import { openS9pk } from '@registry/s9pk'
import { errorSchema, PREFIXES } from './schemas.js'

/** The device that packages must suit. What is left out is no constraint. */
export interface Start9Device {
  /** The StartOS versions whose packages it runs, such as `>=0.3.0 <=0.3.5.1`. */
  osCompat?: RangeLike | undefined
  /** `x86_64` or `aarch64`. */
  arch?: string | undefined
  /** Its memory in bytes. */
  ram?: number | undefined
  /** Product names by class, which is `processor` or `display`. */
  devices?: Record<string, readonly string[]> | undefined
}

/** What {@link createStart9Client} takes. */
export interface Start9ClientOptions extends ClientOptions {
  /** Which routes to use: the specification's, or `/package/v0` (the default, as devices do) or `/package/v1`. */
  dialect?: 'spec' | 'v0' | 'v1' | undefined
  /** Sent with every read. */
  device?: Start9Device | undefined
}

/** What the typed client and the remote share. */
export interface Connection {
  readonly http: HttpClient
  readonly prefix: string
  /** The options of a read, with the device's parameters. */
  reading(call?: CallOptions, query?: RequestOptions['query']): RequestOptions
  /** The `ids` parameter of `/index`, as the dialect spells it. */
  spellIds(ids: readonly string[]): string
  /** Uploads a package and lists it, unless it was there already. `before` is then its status. */
  publish(
    file: Content,
    options?: TransferOptions,
  ): Promise<{ id: string; version: string; before: 'listed' | 'yanked' | undefined }>
}

export function connect(options: Start9ClientOptions): Connection {
  checkArgument('options', options, 'object')
  const { dialect = 'v0', device = {} } = options
  if (!Object.hasOwn(PREFIXES, dialect)) throw new TypeError('dialect must be "spec", "v0" or "v1"')
  checkArgument('device', device, 'object')
  checkArgument('device.arch', device.arch, 'string?')
  checkArgument('device.ram', device.ram, 'number?')
  checkArgument('device.devices', device.devices, 'object?')
  const http = createHttpClient(options, readFault)

  return {
    http,
    prefix: PREFIXES[dialect],
    reading: ({ signal } = {}, query = {}) => ({ signal, query: { ...query, ...deviceQuery(device) } }),
    spellIds: (ids) => JSON.stringify(dialect === 'spec' ? ids : ids.map((id) => ({ id, version: '*' }))),

    async publish(file, { signal, onProgress } = {}) {
      const body = toSource(file, 'file')
      const { id, version } = (await openS9pk(body)).manifest
      const upload = { method: 'POST', query: { id }, body, signal, onProgress }
      const status = (await http.write('/admin/v0/upload', upload)).headers.get(RELEASE_STATUS_HEADER)
      const before = status === 'listed' || status === 'yanked' ? status : undefined
      if (!before) await http.write('/admin/v0/index', { method: 'POST', json: { id, version }, signal })
      return { id, version: formatVersion(version), before }
    },
  }
}

/** The reference server sends `NOT_FOUND` with status 400 on three routes. */
function readFault(body: unknown): RemoteFault | undefined {
  const fault = errorSchema.safeParse(body).data
  return fault && { message: fault.message, code: fault.code === 'NOT_FOUND' ? 'not_found' : undefined }
}

/** Under both the old and the new names. The specification requires the range, so it is always sent. */
function deviceQuery({ osCompat = '*', arch, ram, devices = {} }: Start9Device): RequestOptions['query'] {
  return {
    'os.compat': formatRange(osCompat),
    'eos-version-compat': formatRange(osCompat),
    'hardware.arch': arch,
    arch,
    'hardware.ram': ram,
    ...Object.fromEntries(
      Object.entries(devices).map(([name, products]) => [`hardware.device.${name}`, products]),
    ),
  }
}
