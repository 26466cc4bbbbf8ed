/** Some versions of one package. With neither `range` nor `where`, all of them. */
export interface Selector<Version> {
  /** The package. */
  readonly name: string
  /** The versions, in whatever syntax {@link Provider.satisfies} reads. */
  readonly range?: string | undefined
  /** A test that a version must pass as well, for what no range can say, such as "provides this interface". */
  readonly where?: ((version: Version) => boolean) | undefined
}

/** The plan must hold one of these versions. */
export interface Dependency<Version> extends Selector<Version> {
  /** Whether the package may be left out. If the plan holds it anyway, it must be one of these versions. */
  readonly optional?: boolean | undefined
}

/** The plan must hold at least one of several packages, as when any provider of an interface will do. */
export interface Alternatives<Version> {
  /** The packages that will do. If the plan holds none anyway, the first by name that fits is added. */
  readonly anyOf: readonly Selector<Version>[]
  /** What is needed, for explanations: `the interface Forge ^10`. */
  readonly label: string
}

/** The plan must not hold all of these together. To rule out each on its own, give a conflict for each. */
export interface Conflict<Version> {
  /** The packages that make up the conflict. */
  readonly conflictsWith: readonly Selector<Version>[]
}

/** This version cannot be used at all. Unlike leaving it out of the list, this shows in explanations. */
export interface Unusable {
  /** Why, worded to follow the name and version: `needs a newer OS`. */
  readonly unusable: string
}

/** What a version, or the user, demands of a plan. */
export type Constraint<Version> = Dependency<Version> | Alternatives<Version> | Conflict<Version> | Unusable

/**
 * Tells the solver about packages. Each question is asked at most once, and only when the answer matters.
 * A `Version` is any value, such as a string or a whole build record.
 */
export interface Provider<Version> {
  /** The versions of a package, in any order. An unknown package has none. */
  versions(name: string): readonly Version[] | Promise<readonly Version[]>
  /** What one version demands, in any order. */
  constraints(
    name: string,
    version: Version,
  ): readonly Constraint<Version>[] | Promise<readonly Constraint<Version>[]>
  /** Negative if `a` is lower than `b`, positive if it is higher, and 0 only if they are the same version. */
  compare(a: Version, b: Version): number
  /** Whether a version is in a range. */
  satisfies(version: Version, range: string): boolean
  /**
   * A version as explanations show it. By default, the versions of `@registry/emver` and `@registry/exver` get
   * their display form, other plain objects are shown as JSON, and the rest go through `String`.
   */
  format?(version: Version): string
}

/** How to choose among the possible plans. */
export interface ResolveOptions<Version> {
  /** Which versions to try first. Default: the highest. */
  prefer?: 'highest' | 'lowest' | undefined
  /**
   * What is there already, by name. These packages stay, their constraints hold, and one changes version only
   * if there is no plan otherwise. The provider is asked for their constraints even if it does not list them.
   */
  installed?: ReadonlyMap<string, Version> | undefined
  /** Stops the search, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** One package to install. */
export interface Step<Version> {
  /** The package. */
  readonly name: string
  /** The version to install. */
  readonly version: Version
  /** The installed version that it takes the place of, if there is one. */
  readonly replaces?: Version
}
