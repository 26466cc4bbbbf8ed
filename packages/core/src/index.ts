/**
 * What every protocol shares: the two store contracts, releases kept in a store, the HTTP round a
 * protocol's routes, and the base of its client. The contracts' test suites are in
 * `@registry/core/testing`.
 *
 * @module
 */
export { batched } from './batch.js'
export type { Download, DownloadCheck } from './client/download.js'
export type { RemoteFault } from './client/endpoint.js'
export {
  type Acknowledgement,
  type ClientOptions,
  createHttpClient,
  type DeleteOptions,
  type HttpClient,
  type YankOptions,
} from './client/http-client.js'
export type { CallOptions, Progress, RequestOptions, TransferOptions } from './client/request.js'
export {
  type Category,
  createDirectory,
  type Describer,
  type Directory,
  type DirectoryQuery,
  type PackageSummary,
  type ReleaseDescription,
  type ReleaseDetails,
} from './directory.js'
export {
  blameInput,
  blameServer,
  type ErrorCode,
  ignoreMissing,
  RegistryError,
  toRegistryError,
} from './errors.js'
export { type Access, type Action, type Authorizer, allowToken, tokenOf } from './http/access.js'
export { withinLimit } from './http/body.js'
export type { RouteContext } from './http/context.js'
export {
  type Handler,
  type Incoming,
  isResponse,
  type Outgoing,
  type Responder,
  responderOf,
  toHandler,
} from './http/exchange.js'
export { createHandler, type HandlerDefinition } from './http/handler.js'
export { defaultLimits, type Limits } from './http/limits.js'
export type { HandlerOptions } from './http/options.js'
export { integerParameter, parseParameter } from './http/parameters.js'
export {
  attachment,
  bytesReply,
  downloadReply,
  fileReply,
  jsonReply,
  type Reply,
  textReply,
} from './http/reply.js'
export { type Method, type ParamsOf, type Route, type RouteOptions, route } from './http/router.js'
export { yankRoutes } from './http/yank.js'
export { mapInParallel } from './parallel.js'
export type { Protocol } from './protocol.js'
export { RELEASE_STATUS_HEADER } from './release-status.js'
export type {
  CopyOptions,
  Intake,
  PlanStep,
  Published,
  Remote,
  RemoteDownload,
  RemoteDownloadOptions,
  RemoteRelease,
  TakeOptions,
  UploadOptions,
  Wanted,
} from './remote.js'
export type { Author, Change, ChangeType, PendingChange, SettingScope } from './repository/changes.js'
export { defineRepository } from './repository/define.js'
export type {
  FileRef,
  Origin,
  Release,
  ReleaseChange,
  ReleaseId,
  ReleaseStatus,
} from './repository/records.js'
export type {
  ChangeListener,
  Repository,
  RepositoryDefinition,
} from './repository/repository.js'
export { type Stage, withStaging } from './repository/staging.js'
export type { NewRelease, Transaction } from './repository/transaction.js'
export { type IndexEntry, type IndexQuery, PackageIndex } from './search/package-index.js'
export { matchWords } from './search/words.js'
export type {
  BlobInfo,
  BlobStore,
  Catalog,
  CatalogRecord,
  CatalogWrite,
  ChangePage,
  Commit,
  StagedBlob,
  Store,
  StoredBlob,
} from './store/contracts.js'
export { createMemoryStore } from './store/memory.js'
export { createWriter, type Writer, type WriterOptions } from './writer.js'
