import * as z from 'zod'

/** Text that is not the kind of id that was asked for. */
export class IdSyntaxError extends SyntaxError {
  /** Always `IdSyntaxError`. */
  override readonly name = 'IdSyntaxError'
}

/** One kind of id: what to call it, and what, if anything, is wrong with a given text. */
export interface IdRule {
  readonly noun: string
  fault(text: string): string | undefined
}

function explain(rule: IdRule, text: string): string | undefined {
  const fault = rule.fault(text)
  return fault && `${JSON.stringify(text.slice(0, 80))} is not a ${rule.noun}: ${fault}`
}

export function follows(rule: IdRule, value: unknown): boolean {
  return typeof value === 'string' && rule.fault(value) === undefined
}

/** Plain JavaScript and YAML can bring any value, and a pattern would read `undefined` as its name. */
export function checkText(name: string, value: unknown): void {
  if (typeof value === 'string') return
  const found = value === undefined || value === null ? value : `this ${typeof value}`
  throw new TypeError(`"${name}" must be a string, not ${found}`)
}

export function parseId<Id extends string>(rule: IdRule, text: string): Id {
  checkText('text', text)
  const message = explain(rule, text)
  if (message) throw new IdSyntaxError(message)
  return text as Id
}

export function idSchema<Id extends string>(rule: IdRule): z.ZodType<Id, string> {
  return z
    .string()
    .superRefine((text, context) => {
      const message = explain(rule, text)
      if (message) context.addIssue({ code: 'custom', message })
    })
    .transform((text) => text as Id)
}

/** Names the first character of `text` that `stranger` matches. */
export function strayCharacter(text: string, stranger: RegExp, allowed: string): string | undefined {
  const found = stranger.exec(text)
  return found ? `it has ${JSON.stringify(found[0])}, but only ${allowed} are allowed` : undefined
}
