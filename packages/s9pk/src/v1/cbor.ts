import { type DocumentOptions, FormatError, limitNesting } from '@registry/bytes'
import { decodeFirst, encode, Token, Tokenizer, Type } from 'cborg'

const INDEFINITE_TEXT = 0x7f
const OPTIONS = { allowIndefinite: true, allowBigInt: true, rejectDuplicateMapKeys: true }

/** Yields only what JSON can hold, and adds the text in pieces that cborg does not read. */
class JsonTokenizer extends Tokenizer {
  override next(): Token {
    if (this.data[this._pos] === INDEFINITE_TEXT) return this.#pieces()
    const token = super.next()
    if (token.type === Type.bytes) throw new Error('it holds a byte string')
    return typeof token.value === 'bigint' ? new Token(Type.float, Number(token.value)) : token
  }

  #pieces(): Token {
    this._pos++
    let text = ''
    for (let piece = super.next(); piece.type !== Type.break; piece = super.next()) {
      if (piece.type !== Type.string) throw new Error('a text has a piece that is not text')
      text += piece.value
    }
    return new Token(Type.string, text)
  }
}

/** Reads the first item, and ignores what follows it. */
export function decodeCbor(bytes: Uint8Array, options: DocumentOptions): unknown {
  return limitNesting(() => {
    try {
      return decodeFirst(bytes, { ...OPTIONS, tokenizer: new JsonTokenizer(bytes, OPTIONS) })[0]
    } catch (cause) {
      if (cause instanceof RangeError) throw cause
      const reason = (cause as Error).message.replace('CBOR decode error: ', '')
      throw new FormatError(`${options.name} is not valid CBOR: ${reason}`, { cause })
    }
  }, options)
}

/** Keeps the order of keys, on which a manifest's migrations depend. */
export function encodeCbor(value: unknown): Uint8Array {
  return encode(value, { mapSorter: () => 0 })
}
