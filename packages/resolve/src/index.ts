/**
 * A dependency solver for any kind of version, which explains its failures.
 *
 * @module
 */
export {}
