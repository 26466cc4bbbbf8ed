// `TextDecoder` lacks code page 437, and some versions of Node read Windows-1252 as Latin-1.
// Each table starts at byte 0x80. Bytes outside it have the number of their character.
const CODE_PAGES = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  'windows-1252': '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ',
}

export function decodeCodePage(bytes: Uint8Array, codePage: keyof typeof CODE_PAGES): string {
  const table = CODE_PAGES[codePage]
  const units = new DataView(new ArrayBuffer(2 * bytes.length))
  bytes.forEach((byte, index) => {
    const isInTable = byte >= 0x80 && byte < 0x80 + table.length
    units.setUint16(2 * index, isInTable ? table.charCodeAt(byte - 0x80) : byte, true)
  })
  return new TextDecoder('utf-16le').decode(units)
}
