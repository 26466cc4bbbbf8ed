import type { ClientOptions } from '@registry/core'
import { InvalidArgumentError, Option } from 'commander'

export interface JsonOptions {
  json?: boolean
}

export interface UrlOptions extends JsonOptions {
  url: string
}

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON')

export const urlOption = (): Option =>
  new Option('--url <base>', 'where the protocol is served, mount path included').makeOptionMandatory()

export function clientOptions({ url }: UrlOptions): ClientOptions {
  return { baseUrl: url, token: process.env.REGISTRY_TOKEN }
}

/** A parser for an option that is a whole number within bounds. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(
      `Expected a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ' up'}.`,
    )
  }
}

/** A parser for an option that may be given many times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Splits `NAME@VERSION`. */
export function splitTarget(target: string): [name: string, version: string | undefined] {
  const at = target.indexOf('@', 1)
  return at < 0 ? [target, undefined] : [target.slice(0, at), target.slice(at + 1)]
}
