import type { Environment } from './terminal.js'

/** Sends this process's `fetch` through the proxies that the environment names. Node's own ignores them. */
export async function honourProxies(env: Environment): Promise<void> {
  const [httpProxy, httpsProxy] = [proxyOf(env, 'HTTP_PROXY'), proxyOf(env, 'HTTPS_PROXY')]
  if (!httpProxy && !httpsProxy) return
  const { EnvHttpProxyAgent, setGlobalDispatcher } = await import('undici')
  const noProxy = variableOf(env, 'NO_PROXY')
  // Most proxies open a tunnel to port 443 alone, so plain HTTP is forwarded.
  setGlobalDispatcher(new EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy, proxyTunnel: false }))
}

function variableOf(env: Environment, name: string): string {
  return (env[name.toLowerCase()] || env[name] || '').trim()
}

function proxyOf(env: Environment, name: string): string {
  const text = variableOf(env, name)
  const url = !text || text.includes('://') ? text : `http://${text}`
  if (!url || (/^https?:/i.test(url) && URL.canParse(url))) return url
  // The value is not repeated, since it may hold a password.
  throw new Error(`${name} must be the URL of an HTTP proxy, such as http://proxy.example:3128`)
}
