import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((directory) => ['chromium', 'chromium-browser'].map((name) => join(directory, name)))

const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path))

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
