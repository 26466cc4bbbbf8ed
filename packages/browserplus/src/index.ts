/**
 * The BrowserPlus v3 distribution protocol: a Request to Response handler and a verifying client.
 *
 * @module
 */
export {}
