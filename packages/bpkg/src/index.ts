/**
 * BrowserPlus bundles: pack, unpack and verify.
 *
 * @module
 */
export {}
