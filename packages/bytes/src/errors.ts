/** Input that is not what it should be. The message names the cause and is fit to show to a user. */
export class FormatError extends Error {
  /** The name of the error's class. */
  override readonly name: string = 'FormatError'
}

/** Input that may be well formed, but is past a limit on size, count or nesting. */
export class LimitError extends FormatError {
  /** Always `LimitError`. */
  override readonly name: string = 'LimitError'
}
