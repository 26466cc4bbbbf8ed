import { classify } from './faults.js'
import type { S3Credentials, S3CredentialsProvider } from './options.js'
import { within } from './silence.js'

/** Holds a provider's credentials for as long as they are good. */
export interface Keyring {
  get(): Promise<S3Credentials>
  /** Replaces credentials that the object store has refused, and says whether the provider had others. */
  replace(refused: S3Credentials): Promise<boolean>
}

const RENEW_BEFORE_MS = 5 * 60_000

function checked(credentials: S3Credentials): S3Credentials {
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = credentials ?? {}
  if (typeof accessKeyId !== 'string' || typeof secretAccessKey !== 'string') {
    throw new TypeError('credentials must give an accessKeyId and a secretAccessKey')
  }
  if (expiration !== undefined && !(expiration instanceof Date && expiration.getTime() >= 0)) {
    throw new TypeError('credentials must give their expiration as a Date')
  }
  // `Headers` would refuse such a value with a message that repeats it.
  if (/[^ -~]/.test(accessKeyId + (sessionToken ?? ''))) {
    throw new Error('An S3 access key id and session token must each be one line of ASCII')
  }
  return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined, expiration }
}

const expiryOf = ({ expiration }: S3Credentials): number => expiration?.getTime() ?? Number.POSITIVE_INFINITY

/** Five minutes before the end, or once that is near, after half of the time that is left. */
function renewalOf(credentials: S3Credentials): number {
  const expiry = expiryOf(credentials)
  return Math.max(expiry - RENEW_BEFORE_MS, (Date.now() + expiry) / 2)
}

export function createKeyring(provider: S3CredentialsProvider, timeoutMs: number): Keyring {
  let held: S3Credentials | undefined
  let renewAt = 0
  let asking: { answer: Promise<S3Credentials>; until: number } | undefined

  async function ask(forceRefresh: boolean): Promise<S3Credentials> {
    held = checked(await provider({ forceRefresh }))
    renewAt = renewalOf(held)
    return held
  }

  /** Callers share a question, but each has its own timer, since the request that asked may be abandoned. */
  async function renew(forceRefresh: boolean): Promise<S3Credentials> {
    if (!asking || Date.now() > asking.until)
      asking = { answer: ask(forceRefresh), until: Date.now() + timeoutMs }
    const question = asking
    try {
      return await within(timeoutMs, question.answer, 'the credentials provider')
    } catch (cause) {
      throw classify(cause)
    } finally {
      if (asking === question) asking = undefined
    }
  }

  return {
    async get() {
      const old = held
      if (!old || Date.now() >= expiryOf(old)) return renew(false)
      if (Date.now() < renewAt) return old
      // The old ones serve other requests meanwhile, and this one too if the provider fails.
      renewAt = renewalOf(old)
      return renew(false).catch(() => old)
    },

    async replace(refused) {
      const next = held && held !== refused ? held : await renew(true)
      const fields = ['accessKeyId', 'secretAccessKey', 'sessionToken'] as const
      return fields.some((field) => next[field] !== refused[field])
    },
  }
}
