import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { start } from './process.js'
import { scratch } from './scratch.js'

const find = (...names: string[]) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((directory) => names.map((name) => join(directory, name)))
    .find((path) => existsSync(path))

const executablePath = process.env.CHROMIUM || find('chromium', 'chromium-browser')
const firefox = process.env.FIREFOX || find('firefox-esr', 'firefox')

export const hasFirefox = Boolean(firefox)

/** Whether there is a Chromium on the PATH or in `CHROMIUM`. Use it with `describe.skipIf`. */
export const hasBrowser = Boolean(executablePath)

/** Starts a headless Chromium that makes no requests of its own. The caller closes it. */
export function launchBrowser() {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
}

/**
 * Opens a page in a headless Firefox until the test ends. Playwright cannot drive a stock Firefox, so the page
 * must report by itself. Its server is also the proxy for Firefox's own requests, which keeps those on loopback.
 */
export function openInFirefox(url: string) {
  const { hostname, port } = new URL(url)
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
    'network.connectivity-service.enabled': false,
    'network.captive-portal-service.enabled': false,
  }
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`)
  const profile = scratch({ 'user.js': lines.join('\n') })
  start(firefox, ['--headless', '--no-remote', '--profile', profile, url], { env: { HOME: profile } })
}
