/**
 * Conformance checks for Start9, POK, extframework, MPM and BrowserPlus servers.
 *
 * @module
 */
export {}
