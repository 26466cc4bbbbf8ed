import type { Constraint, Provider, ResolveOptions, Selector } from './model.js'

function demand(isRight: boolean, name: string, expected: string, value: unknown): void {
  if (isRight) return
  const found = value === undefined || value === null ? value : `this ${typeof value}`
  throw new TypeError(`"${name}" must be ${expected}, not ${found}`)
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null

export function checkArguments<Version>(
  wanted: readonly Constraint<Version>[],
  provider: Provider<Version>,
  options: ResolveOptions<Version>,
): void {
  checkConstraints(wanted, 'wanted')
  demand(isObject(provider), 'provider', 'an object', provider)
  for (const method of ['versions', 'constraints', 'compare', 'satisfies'] as const)
    demand(typeof provider[method] === 'function', `provider.${method}`, 'a function', provider[method])
  demand(typeof (provider.format ?? String) === 'function', 'provider.format', 'a function', provider.format)
  demand(isObject(options), 'options', 'an object', options)
  const { prefer = 'highest', installed, signal } = options
  demand(prefer === 'highest' || prefer === 'lowest', 'prefer', '"highest" or "lowest"', prefer)
  demand(!installed || typeof installed.get === 'function', 'installed', 'a Map', installed)
  demand(!signal || typeof signal.throwIfAborted === 'function', 'signal', 'an AbortSignal', signal)
}

export function checkList(list: unknown, name: string): void {
  demand(Array.isArray(list), name, 'an array', list)
}

export function checkConstraints<Version>(constraints: readonly Constraint<Version>[], name: string): void {
  checkList(constraints, name)
  for (const [index, constraint] of constraints.entries()) {
    const path = `${name}[${index}]`
    demand(isObject(constraint), path, 'an object such as { name, range }', constraint)
    if ('anyOf' in constraint) {
      checkSelectors(constraint.anyOf, `${path}.anyOf`)
      demand(typeof constraint.label === 'string', `${path}.label`, 'a string', constraint.label)
    } else if ('conflictsWith' in constraint)
      checkSelectors(constraint.conflictsWith, `${path}.conflictsWith`)
    else if ('unusable' in constraint)
      demand(typeof constraint.unusable === 'string', `${path}.unusable`, 'a string', constraint.unusable)
    else checkSelector(constraint, path)
  }
}

function checkSelectors<Version>(selectors: readonly Selector<Version>[], path: string): void {
  checkList(selectors, path)
  for (const [index, selector] of selectors.entries()) checkSelector(selector, `${path}[${index}]`)
}

function checkSelector<Version>(selector: Selector<Version>, path: string): void {
  demand(typeof selector?.name === 'string', `${path}.name`, 'a string', selector?.name)
  const { range, where } = selector
  demand(range === undefined || typeof range === 'string', `${path}.range`, 'a string', range)
  demand(!where || typeof where === 'function', `${path}.where`, 'a function', where)
}
