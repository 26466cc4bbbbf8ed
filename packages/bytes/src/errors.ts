/** What a {@link FormatError} may be given beside its message. */
export interface FormatErrorOptions extends ErrorOptions {
  /** The faults that the message sums up, if there are several. */
  faults?: readonly string[] | undefined
}

/** Input that is not what it should be. The message names the cause and is fit to show to a user. */
export class FormatError extends Error {
  /** The name of the error's class. */
  override readonly name: string = 'FormatError'
  /** If several faults were found, each as a sentence of its own. */
  readonly faults?: readonly string[] | undefined

  /** Makes the error. */
  constructor(message?: string, options?: FormatErrorOptions) {
    super(message, options)
    if (options?.faults) this.faults = options.faults
  }
}

/** Input that may be well formed, but is past a limit on size, count or nesting. */
export class LimitError extends FormatError {
  /** Always `LimitError`. */
  override readonly name: string = 'LimitError'
}
