import { type Environment, SET_KEYS } from './location.js'
import type { S3Credentials, S3CredentialsProvider } from './options.js'

/** It is large, so it is no dependency. The name is a variable so that bundlers leave it alone. */
const AMAZON_CHAIN = '@aws-sdk/credential-provider-node'

export function readCredentials(env: Environment): S3Credentials {
  const [accessKeyId, secretAccessKey, sessionToken] = [
    env.AWS_ACCESS_KEY_ID,
    env.AWS_SECRET_ACCESS_KEY,
    env.AWS_SESSION_TOKEN,
  ].map((value) => value?.trim())
  if (accessKeyId && secretAccessKey) return { accessKeyId, secretAccessKey, sessionToken }
  throw new Error(
    `S3 needs credentials; ${SET_KEYS}, or add credentials=aws to the URL for a role or a profile`,
  )
}

export async function loadAmazonChain(): Promise<S3CredentialsProvider> {
  try {
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ AMAZON_CHAIN)).defaultProvider()
  } catch (cause) {
    const message = `credentials=aws needs the package ${AMAZON_CHAIN}, which could not be loaded; install it beside this program`
    throw new Error(message, { cause })
  }
}
