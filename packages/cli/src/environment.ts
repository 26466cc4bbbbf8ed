import type { Command, Option } from 'commander'
import { repeated } from './options.js'
import type { Environment } from './terminal.js'

/** Kubernetes and Docker set `REGISTRY_PORT` to such an address when a service is named `registry`. */
const SERVICE_LINK = /^tcp:\/\//

/**
 * Lets every option that a command has so far come from a variable: `--base-path` from `REGISTRY_BASE_PATH`.
 * Commander's own way would take `REGISTRY_PRIVATE=false` for a yes, and only one value of a repeatable option.
 */
export function readEnvironment(command: Command, env: Environment, prefix = 'REGISTRY'): Command {
  const options = [...command.options]
  return command.hook('preAction', () => {
    for (const option of options) {
      const variable = `${prefix}_${option.name().replaceAll('-', '_').toUpperCase()}`
      const [key, text] = [option.attributeName(), env[variable]?.trim()]
      if (!text || SERVICE_LINK.test(text) || command.getOptionValueSource(key) === 'cli') continue
      try {
        command.setOptionValueWithSource(key, parseValue(option, text), 'env')
      } catch (cause) {
        throw new Error(`${variable} is invalid. ${(cause as Error).message}`, { cause })
      }
    }
  })
}

function parseValue(option: Option, text: string): unknown {
  if (!option.required) return parseSwitch(text) !== option.negate
  if (option.parseArg === repeated) return text.split(',').map((value) => value.trim())
  return option.parseArg ? option.parseArg<unknown>(text, undefined) : text
}

function parseSwitch(text: string): boolean {
  if (/^(1|true|yes|on)$/i.test(text)) return true
  if (/^(0|false|no|off)$/i.test(text)) return false
  throw new Error('Expected true or false.')
}
