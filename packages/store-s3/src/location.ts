type Environment = Readonly<Record<string, string | undefined>>

export interface Location {
  readonly bucket: string
  /** What every key starts with: nothing, or a path with a closing slash. It needs no escaping. */
  readonly prefix: string
  /** The bucket's address, without a closing slash. */
  readonly baseUrl: string
  readonly region: string
}

export interface Credentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken: string | undefined
}

const KEYS = 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY'
const FORM = /^s3:\/\/(\w[\w.-]*)((?:\/[\w-][\w.-]*)*)\/?(?:\?(.*))?$/

/** No message here repeats the URL, since one that is wrong may hold a secret anywhere. */
export function parseLocation(url: string, env: Environment): Location {
  if (url.includes('@')) throw new Error(`The S3 URL must not hold credentials; ${KEYS} instead`)
  const [, bucket, path, search] = FORM.exec(url) ?? []
  if (!bucket) {
    throw new Error('An S3 URL has the form s3://bucket/prefix, in letters, digits, ".", "_" and "-"')
  }
  const query = new URLSearchParams(search)
  if ([...query.keys()].some((name) => name !== 'endpoint' && name !== 'region')) {
    throw new Error(`The S3 URL takes only the parameters endpoint and region; for credentials, ${KEYS}`)
  }
  const region = query.get('region') || env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1'
  if (!/^[\w-]+$/.test(region)) throw new Error('The S3 region must be a name such as eu-west-1')
  const endpoint = query.get('endpoint') || env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL
  const baseUrl = endpoint ? `${parseEndpoint(endpoint)}/${bucket}` : amazonUrl(bucket, region)
  return { bucket, prefix: path ? `${path.slice(1)}/` : '', baseUrl, region }
}

export function readCredentials(env: Environment): Credentials {
  const [accessKeyId, secretAccessKey, sessionToken] = [
    env.AWS_ACCESS_KEY_ID,
    env.AWS_SECRET_ACCESS_KEY,
    env.AWS_SESSION_TOKEN,
  ].map((value) => value?.trim())
  if (!accessKeyId || !secretAccessKey) throw new Error(`S3 needs credentials; ${KEYS}`)
  // `Headers` would refuse such a value with a message that repeats it.
  if (/[^ -~]/.test(accessKeyId + (sessionToken ?? ''))) {
    throw new Error('AWS_ACCESS_KEY_ID and AWS_SESSION_TOKEN must each be one line of ASCII')
  }
  return { accessKeyId, secretAccessKey, sessionToken }
}

function parseEndpoint(endpoint: string): string {
  if (/^https?:\/\/[^@?#]+$/.test(endpoint) && URL.canParse(endpoint)) {
    return new URL(endpoint).href.replace(/\/+$/, '')
  }
  throw new Error('The S3 endpoint has the form https://host:port, with no credentials')
}

/** Amazon's certificate does not cover a host name made of a bucket with dots. */
function amazonUrl(bucket: string, region: string): string {
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`
  return /^[a-z0-9-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`
}
