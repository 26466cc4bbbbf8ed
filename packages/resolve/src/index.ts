/**
 * A dependency solver for any kind of version, which explains its failures.
 *
 * @module
 */
export { ResolutionError } from './explain.js'
export type {
  Alternatives,
  Conflict,
  Constraint,
  Dependency,
  Provider,
  ResolveOptions,
  Selector,
  Step,
  Unusable,
} from './model.js'
export { resolve } from './resolve.js'
