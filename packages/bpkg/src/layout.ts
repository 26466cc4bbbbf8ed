/** The name of the signed member is all that tells the two kinds of bundle apart. */
export const PAYLOADS = { data: 'contents.data', directory: 'contents.tar' } as const

export const SIGNATURE = 'signature.mime'
