/** What shows that a requirement is broken. */
export interface Evidence {
  /** The method and the URL. */
  readonly request: string
  /** What the answer should have been. */
  readonly expected: string
  /** What it was. */
  readonly actual: string
}

export class Failure extends Error {
  readonly evidence: Evidence

  constructor(evidence: Evidence) {
    super(`${evidence.request}: expected ${evidence.expected}, but got ${evidence.actual}`)
    this.evidence = evidence
  }
}

/** The message is what the check would have needed. */
export class NotExercised extends Error {}
