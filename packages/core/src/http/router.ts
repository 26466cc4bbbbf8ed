import type { Action } from './access.js'
import type { RouteContext } from './context.js'
import type { Reply } from './reply.js'

/** The methods that a route can have. HEAD follows from GET, and OPTIONS is answered for every path. */
export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE'

/** The `:parameters` of a path pattern, as a type. */
export type ParamsOf<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? ParamsOf<`:${Name}`> & ParamsOf<Rest>
  : Path extends `${string}:${infer Name}`
    ? Record<Name extends `${infer Stem}.${string}` ? Stem : Name, string>
    : unknown

/** Who may use a route. */
export interface RouteOptions<Params = Record<string, string>> {
  /** Default: `read` for GET, and `publish` for the others. */
  action?: Action
  /** Whether a `read` needs no permission even where reads are private, like a health check. Default: no. */
  open?: boolean
  /** The package that the request concerns, as token scopes spell it. Default: the parameter `:name`. */
  subject?(context: RouteContext<Params>): string | undefined
}

/** A method and a path pattern, and what answers them. Made by {@link route}. */
export interface Route extends Required<RouteOptions> {
  /** The method. */
  readonly method: Method
  /** The pattern. */
  readonly path: string
  /** Answers, or throws a `RegistryError`. */
  handle(context: RouteContext): Reply | Promise<Reply>
}

/**
 * Declares a route. A segment of the path is literal, or `:name`, or `:name.suffix`, or at the end `*` for
 * any number of segments. The first route that matches wins.
 *
 * The answer to a `read` is cached by URL until the repository changes, so it must depend on nothing else,
 * unless it sets {@link Reply.maxAgeMs}.
 */
export function route<Path extends string>(
  method: Method,
  path: Path,
  handle: (context: RouteContext<ParamsOf<Path>>) => Reply | Promise<Reply>,
  options: RouteOptions<ParamsOf<Path>> = {},
): Route {
  const subject = ({ params }: RouteContext): string | undefined => params.name
  return {
    method,
    path,
    handle,
    action: method === 'GET' ? 'read' : 'publish',
    open: false,
    subject,
    ...options,
  } as Route
}

interface Match {
  readonly route: Route
  readonly params: Record<string, string>
  readonly rest: readonly string[]
}

export interface Router {
  match(method: string, segments: readonly string[]): Match | undefined
  /** The methods that the path has. */
  allowed(segments: readonly string[]): string[]
}

/** A literal has no name, and must equal `suffix`. */
interface Part {
  readonly name: string | undefined
  readonly suffix: string
}

export function createRouter(base: readonly string[], routes: readonly Route[]): Router {
  const patterns = routes.map((route) => {
    const pieces = route.path.split('/').filter(Boolean)
    const isOpen = pieces.at(-1) === '*'
    const parts = [
      ...base.map((suffix) => ({ name: undefined, suffix })),
      ...(isOpen ? pieces.slice(0, -1) : pieces).map(partOf),
    ]
    const fits = (segments: readonly string[]): boolean =>
      (isOpen ? segments.length >= parts.length : segments.length === parts.length) &&
      parts.every(({ name, suffix }, index) =>
        name ? segments[index]?.endsWith(suffix) : segments[index] === suffix,
      )
    return { route, parts, fits }
  })
  return {
    match(method, segments) {
      const pattern = patterns.find(({ route, fits }) => route.method === method && fits(segments))
      if (!pattern) return undefined
      const params: Record<string, string> = {}
      pattern.parts.forEach(({ name, suffix }, index) => {
        if (name) params[name] = (segments[index] as string).slice(0, -suffix.length || undefined)
      })
      return { route: pattern.route, params, rest: segments.slice(pattern.parts.length) }
    },
    allowed(segments) {
      const methods = new Set(patterns.filter(({ fits }) => fits(segments)).map(({ route }) => route.method))
      return [...methods].flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method))
    },
  }
}

function partOf(piece: string): Part {
  const [, name, suffix = piece] = /^:(\w+)(.*)$/.exec(piece) ?? []
  return { name, suffix }
}
