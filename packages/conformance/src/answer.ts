import { FormatError, hashToHex, LimitError, parseWith } from '@registry/bytes'
import type * as z from 'zod'
import { Failure, NotExercised } from './outcome.js'

const SHOWN_CHARACTERS = 200

/** A response and the request that it answers. What is wrong with it is thrown as a `Failure`. */
export class Answer {
  readonly request: string
  readonly status: number
  readonly headers: Headers
  readonly isRedirected: boolean
  /** As much of the body as was read. */
  readonly head: Uint8Array
  readonly isWhole: boolean

  constructor(request: string, response: Response, head: Uint8Array, isWhole: boolean) {
    this.request = request
    this.status = response.status
    this.headers = response.headers
    this.isRedirected = response.redirected
    this.head = head
    this.isWhole = isWhole
  }

  get bytes(): Uint8Array {
    if (!this.isWhole) throw new NotExercised(`a smaller answer to ${this.request}`)
    return this.head
  }

  get text(): string {
    return new TextDecoder().decode(this.bytes)
  }

  get sha256(): string {
    return hashToHex('sha256', this.bytes)
  }

  /** The media type, without parameters. */
  get type(): string {
    return this.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
  }

  /** Without `actual`, a failure shows the status and the start of the body. */
  expect(isMet: unknown, expected: string, actual?: unknown): this {
    if (isMet) return this
    throw new Failure({
      request: this.request,
      expected,
      actual: actual === undefined ? this.summary : show(actual),
    })
  }

  /** Compares as JSON. */
  expectEqual(actual: unknown, expected: unknown, subject: string): this {
    const isEqual = JSON.stringify(actual) === JSON.stringify(expected)
    return this.expect(isEqual, `${subject} to be ${show(expected)}`, actual ?? null)
  }

  expectStatus(...allowed: number[]): this {
    return this.expect(allowed.includes(this.status), `status ${allowed.join(' or ')}`)
  }

  expectRefusal(): this {
    return this.expect(this.status >= 400 && this.status < 500, 'a status from 400 to 499')
  }

  ok(): this {
    return this.expectStatus(200)
  }

  expectType(type: string): this {
    return this.ok().expectEqual(this.type, type, 'the media type')
  }

  expectLength(): this {
    const length = this.ok().headers.get('content-length')
    this.expect(length, 'a Content-Length header', 'none')
    // `fetch` undoes a content encoding, after which the two cannot be compared.
    const isComparable = this.isWhole && !this.headers.has('content-encoding')
    return isComparable ? this.expectEqual(Number(length), this.head.length, 'Content-Length') : this
  }

  /** The body of a 200, which must be strict JSON of this shape. */
  json<T>(schema: z.ZodType<T>): T {
    return this.ok().body(schema)
  }

  /** The same, whatever the status. */
  body<T>(schema: z.ZodType<T>): T {
    const { text } = this
    try {
      return parseWith(schema, JSON.parse(text), 'JSON')
    } catch (error) {
      this.expect(error instanceof FormatError, 'a JSON body')
      throw this.unreadable('JSON of the specified shape', error)
    }
  }

  /** Gives the body of a 200 to a reader of the format that it must have. */
  async read<T>(expected: string, reader: (answer: this) => Promise<T>): Promise<T> {
    return reader(this.ok()).catch((error) => {
      throw this.unreadable(expected, error)
    })
  }

  private unreadable(expected: string, error: unknown): unknown {
    if (error instanceof LimitError) return new NotExercised(`a smaller answer to ${this.request}`)
    if (!(error instanceof FormatError)) return error
    return new Failure({ request: this.request, expected, actual: error.message })
  }

  private get summary(): string {
    const start = new TextDecoder().decode(this.head.subarray(0, SHOWN_CHARACTERS + 1))
    const body = /[\0\uFFFD]./s.test(start) ? 'a binary body' : start ? show(start) : 'no body'
    return `status ${this.status}${this.type && ` (${this.type})`} with ${body}`
  }
}

function show(value: unknown): string {
  const text = typeof value === 'string' && value ? value : JSON.stringify(value)
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text
}
