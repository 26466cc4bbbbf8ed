import { concatBytes, encodeText, FormatError, fromHex, toHex } from '@registry/bytes'

export const TAG = {
  integer: 0x02,
  bits: 0x03,
  octets: 0x04,
  null: 0x05,
  oid: 0x06,
  text: 0x0c,
  utcTime: 0x17,
  generalizedTime: 0x18,
  sequence: 0x30,
  set: 0x31,
  context0: 0xa0,
} as const

/** Object identifiers, as the hex of their encoding. */
export const OID = {
  sha1: '2b0e03021a',
  sha256: '608648016503040201',
  rsa: '2a864886f70d010101',
  sha256WithRsa: '2a864886f70d01010b',
  data: '2a864886f70d010701',
  signedData: '2a864886f70d010702',
  contentType: '2a864886f70d010903',
  messageDigest: '2a864886f70d010904',
  signingTime: '2a864886f70d010905',
  commonName: '550403',
} as const

/** A value in ASN.1's DER. It is read a level at a time, so nesting costs nothing until it is asked for. */
export class Der {
  readonly tag: number
  /** The whole encoding, as received. */
  readonly bytes: Uint8Array
  readonly content: Uint8Array
  private readonly name: string

  /** Reads the value at the start of `input`. Errors call the document `name`. */
  constructor(input: Uint8Array, name: string) {
    this.name = name
    const [tag = 0, first = 0] = input
    const start = first < 0x80 ? 2 : 2 + first - 0x80
    const length = first < 0x80 ? first : input.subarray(2, start).reduce((sum, byte) => sum * 256 + byte, 0)
    if (first === 0x80 || start + length > input.length) throw this.malformed()
    this.tag = tag
    this.bytes = input.subarray(0, start + length)
    this.content = this.bytes.subarray(start)
  }

  get children(): Der[] {
    const children: Der[] = []
    for (let offset = 0; offset < this.content.length; ) {
      const child = new Der(this.content.subarray(offset), this.name)
      children.push(child)
      offset += child.bytes.length
    }
    return children
  }

  /** The child that must be at `index`, counted from the end if negative. */
  at(index: number): Der {
    const child = this.children.at(index)
    if (!child) throw this.malformed()
    return child
  }

  get hex(): string {
    return toHex(this.content)
  }

  get text(): string {
    return new TextDecoder().decode(this.content)
  }

  get time(): Date {
    const century = this.tag !== TAG.utcTime ? '' : this.text < '50' ? '20' : '19'
    const match = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/.exec(century + this.text)
    const time = match && new Date(`${match.slice(1, 4).join('-')}T${match.slice(4).join(':')}Z`)
    if (!time || Number.isNaN(time.getTime())) throw this.malformed()
    return time
  }

  private malformed(): FormatError {
    return new FormatError(`${this.name} is damaged: its ASN.1 structure is malformed`)
  }
}

export function encode(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const content = concatBytes(parts)
  const digits: number[] = []
  for (let rest = content.length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff)
  const length = content.length < 0x80 ? [content.length] : [0x80 + digits.length, ...digits]
  return concatBytes([Uint8Array.of(tag, ...length), content])
}

export const sequence = (...parts: Uint8Array[]): Uint8Array => encode(TAG.sequence, ...parts)

export const set = (...parts: Uint8Array[]): Uint8Array => encode(TAG.set, ...parts)

export const smallInteger = (value: number): Uint8Array => encode(TAG.integer, Uint8Array.of(value))

export const oid = (name: keyof typeof OID): Uint8Array => encode(TAG.oid, fromHex(OID[name]))

export const algorithm = (name: keyof typeof OID): Uint8Array => sequence(oid(name), encode(TAG.null))

/** To the second, with a two-digit year wherever that can express it. */
export function time(date: Date): Uint8Array {
  const text = date.toISOString().replace(/[-:T]|\.\d+/g, '')
  const isShort = text >= '1950' && text < '2050'
  return isShort
    ? encode(TAG.utcTime, encodeText(text.slice(2)))
    : encode(TAG.generalizedTime, encodeText(text))
}
