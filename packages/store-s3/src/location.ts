export type Environment = Readonly<Record<string, string | undefined>>

export interface Location {
  readonly bucket: string
  /** What every key starts with: nothing, or a path with a closing slash. It needs no escaping. */
  readonly prefix: string
  /** The bucket's address, without a closing slash. */
  readonly baseUrl: string
  readonly region: string
  readonly downloads: 'proxy' | 'redirect'
  readonly credentials: 'env' | 'aws'
}

export const SET_KEYS = 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY'
const PARAMETERS = ['endpoint', 'region', 'addressing', 'downloads', 'credentials']
const FORM = /^s3:\/\/(\w[\w.-]*)((?:\/[\w-][\w.-]*)*)\/?(?:\?(.*))?$/

/** No message here repeats the URL, since one that is wrong may hold a secret anywhere. */
export function parseLocation(url: string, env: Environment): Location {
  if (url.includes('@')) throw new Error(`The S3 URL must not hold credentials; ${SET_KEYS} instead`)
  const [, bucket, path, search] = FORM.exec(url) ?? []
  if (!bucket) {
    throw new Error('An S3 URL has the form s3://bucket/prefix, in letters, digits, ".", "_" and "-"')
  }
  const query = new URLSearchParams(search)
  if ([...query.keys()].some((name) => !PARAMETERS.includes(name))) {
    throw new Error(`The S3 URL takes only the parameters ${PARAMETERS.join(', ')}; for keys, ${SET_KEYS}`)
  }
  const region = query.get('region') || env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1'
  if (!/^[\w-]+$/.test(region)) throw new Error('The S3 region must be a name such as eu-west-1')
  const endpoint = query.get('endpoint') || env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL
  // Amazon's certificate does not cover a host name made of a bucket with dots.
  const usual = !endpoint && /^[a-z0-9-]+$/.test(bucket) ? 'host' : 'path'
  const addressing = oneOf('addressing', query.get('addressing'), ['path', 'host']) ?? usual
  const service = endpoint ? parseEndpoint(endpoint) : amazonEndpoint(region)
  return {
    bucket,
    prefix: path ? `${path.slice(1)}/` : '',
    baseUrl: addressing === 'host' ? withBucketInHost(service, bucket) : `${service}/${bucket}`,
    region,
    downloads: oneOf('downloads', query.get('downloads'), ['proxy', 'redirect']) ?? 'proxy',
    credentials: oneOf('credentials', query.get('credentials'), ['env', 'aws']) ?? 'env',
  }
}

function oneOf<T extends string>(name: string, value: string | null, choices: T[]): T | undefined {
  const choice = choices.find((choice) => choice === value)
  if (choice || value === null) return choice
  throw new Error(`The S3 parameter ${name} must be ${choices.join(' or ')}`)
}

function parseEndpoint(endpoint: string): string {
  if (/^https?:\/\/[^@?#]+$/.test(endpoint) && URL.canParse(endpoint)) {
    return new URL(endpoint).href.replace(/\/+$/, '')
  }
  throw new Error('The S3 endpoint has the form https://host:port, with no credentials')
}

function amazonEndpoint(region: string): string {
  return `https://s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`
}

function withBucketInHost(service: string, bucket: string): string {
  const url = service.replace('//', `//${bucket}.`)
  if (URL.canParse(url) && !/[A-Z]/.test(bucket)) return url
  throw new Error(
    'The S3 parameter addressing=host needs a bucket in lower case, and an endpoint that is no IP address',
  )
}
