/**
 * The Start9 marketplace, as StartOS 0.3 devices and Start9's publishing tools use it.
 *
 * @module
 */
export {
  createStart9Client,
  type Start9Client,
  type Start9ClientOptions,
  type Start9Device,
  type Start9IndexOptions,
  type Start9PickOptions,
} from './client.js'
export { createStart9Handler, type Start9HandlerOptions, type Start9Options } from './handler.js'
export type { Start9PlanOptions, Start9Step, Start9Wanted } from './plan.js'
export { start9Protocol } from './protocol.js'
export {
  type Category,
  categorySchema,
  type IndexItem,
  type Info,
  indexItemSchema,
  infoSchema,
} from './schemas.js'
