import { argumentError, encodeText, fromBase64, hash } from '@registry/bytes'
import { RegistryError } from '../errors.js'

/**
 * What a request wants to do. `yank` covers undoing a yank too. `delete` removes a release for good. `admin`
 * is whatever concerns no single release, such as categories.
 */
export type Action = 'read' | 'publish' | 'yank' | 'delete' | 'admin'

/** A request that needs permission. */
export interface Access {
  /** The request. Its body must be left alone. */
  readonly request: Request
  /** The Bearer token, or the password of HTTP Basic. */
  readonly token: string | undefined
  /** The protocol's name. */
  readonly protocol: string
  /** What it wants to do. */
  readonly action: Action
  /**
   * The package. For `read` and `admin`, none means all of them. For the other actions, none means that
   * the name is not known yet: the question comes again once it is.
   */
  readonly name: string | undefined
  /** Says who the caller is, for `onChange` and the records of the releases that they publish. */
  readonly identify?: ((identity: string) => void) | undefined
}

/** Decides on a request: `true` allows it, `false` answers 401, and `'forbidden'` answers 403. */
export type Authorizer = (access: Access) => boolean | 'forbidden' | Promise<boolean | 'forbidden'>

/** Allows everything to whoever has this one token. An absent or empty token allows nothing. */
export function allowToken(secret: string | undefined): Authorizer {
  const digestOf = (text: string): Uint8Array => hash('sha256', encodeText(text))
  const expected = secret ? digestOf(secret) : undefined
  return ({ token }) => {
    if (!expected || !token) return false
    // Every byte is looked at, so the time taken says nothing about the secret.
    return (
      digestOf(token).reduce(
        (difference, byte, index) => difference | (byte ^ (expected[index] as number)),
        0,
      ) === 0
    )
  }
}

/** Throws unless it is allowed, and gives the caller's identity if the authoriser said. */
export async function requireAccess(
  authorize: Authorizer | undefined,
  wanted: Omit<Access, 'token' | 'identify'>,
): Promise<string | undefined> {
  const { request, action, name, protocol } = wanted
  if (!authorize)
    throw new RegistryError(
      'forbidden',
      action === 'read' ? 'This registry is closed' : 'This registry is read-only',
    )
  const token = tokenOf(request, action)
  let identity: string | undefined
  const identify = (who: string): void => {
    identity = who
  }
  const verdict = await authorize({ ...wanted, token, identify })
  if (verdict === true) return identity
  if (verdict === 'forbidden') {
    throw new RegistryError('forbidden', `The token does not allow "${action}" on ${name ?? protocol}`)
  }
  throw new RegistryError(
    'unauthorized',
    token ? 'The token is not valid' : `A token is needed for "${action}"`,
  )
}

/** The token of a request, for a handler that asks the authoriser itself: Bearer, or the password of HTTP Basic. */
export function tokenOf(request: Request, action: Action): string | undefined {
  if (typeof request?.headers?.get !== 'function')
    throw argumentError('request', 'a standard Request', request)
  const { headers } = request
  const [, scheme = '', credentials = ''] = /^(\S+) +(.+)$/.exec(headers.get('authorization') ?? '') ?? []
  if (scheme.toLowerCase() === 'bearer') return credentials
  if (scheme.toLowerCase() !== 'basic') return undefined
  // Browsers add remembered Basic credentials to forms that other sites submit.
  if (action !== 'read' && headers.get('sec-fetch-site')?.endsWith('-site')) return undefined
  try {
    return /:(.+)$/s.exec(new TextDecoder().decode(fromBase64(credentials)))?.[1]
  } catch {
    return undefined
  }
}
