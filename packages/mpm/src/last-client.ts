import semver from 'semver'
import type { PackageMetadata } from './schemas.js'

// MPM's last client reads all of `/builds` or nothing, so one value that it cannot parse would hide every
// package from it.

/** It holds a version's three numbers in 32 bits. */
const MAX_NUMBER = 2 ** 31 - 1
const MAX_WARNINGS = 10

const NUMBER = String.raw`\d+`
const FULL = `${NUMBER}\\.${NUMBER}\\.${NUMBER}`
const LABELS = String.raw`(?:[-+][\da-zA-Z.+-]+)?`
const COMPARATOR = `(?:[<>]=?|=)${FULL}${LABELS}`
const FORMS = [
  String.raw`\*(?:\.\*\.\*)?`,
  `${NUMBER}\\.(?:[x*](?:\\.[x*])?|${NUMBER}\\.[x*])`,
  `[~^]?${NUMBER}(?:\\.${NUMBER}){0,2}`,
  `${FULL} - ${FULL}`,
  `${COMPARATOR}(?: ${COMPARATOR})*`,
  FULL + LABELS,
]
/** The forms of a range, between `||`, that it takes as they are. */
const PLAIN_RANGE = new RegExp(`^(?:${FORMS.join('|')})$`)

function isReadable(version: string | semver.SemVer): boolean {
  const parsed = semver.parse(version)
  return parsed !== null && Math.max(parsed.major, parsed.minor, parsed.patch) <= MAX_NUMBER
}

function isPlain(range: string): boolean {
  return range === range.trim() && range.split('||').every((text) => PLAIN_RANGE.test(text.trim()))
}

/** `^2147483647` is too large as well, as it stands for a bound that is one higher. */
function isTooLarge(range: string): boolean {
  return (
    /\d{10}/.test(range) &&
    !comparatorsOf(range)
      .flat()
      .every(({ semver }) => isReadable(semver))
  )
}

/** Each alternative is parsed alone, as node-semver would drop those that make no difference to it. */
function comparatorsOf(range: string): semver.Comparator[][] {
  const sets = range.split('||').flatMap((text) => new semver.Range(text).set)
  return sets.map((set) => set.filter(({ value }) => value !== ''))
}

/** A range in a form that the client reads, with the same meaning. */
export function readableRange(range: string): string {
  return isPlain(range) ? range : comparatorsOf(range).map(spellComparators).join(' || ')
}

/** node-semver ends an upper bound in `-0`, which matters only beside another prerelease. */
function spellComparators(set: readonly semver.Comparator[]): string {
  const texts = set.map(({ value }) => value)
  const short = texts.map((text) => text.replace(/^(<[\d.]+)-0$/, '$1'))
  return (short.some((text) => text.includes('-')) ? texts : short).join(' ') || '*'
}

/** Why `/builds` leaves a package out, if it does. */
export function obstacleOf(metadata: PackageMetadata): string | undefined {
  const { Platform, Arch, Version, Interfaces } = metadata
  if (Platform !== 'Universal') return `knows no platforms, such as ${Platform}`
  if (!semver.valid(Arch)) return `needs an arch of three numbers, not ${Arch}`
  const versions = [Arch, Version, ...Interfaces.map((provided) => provided.Version)]
  const large = versions.find((text) => !isReadable(text)) ?? rangesOf(metadata).find(isTooLarge)
  return large && `cannot read ${large}, as its numbers end at ${MAX_NUMBER}`
}

/** What a publisher should know of how that client gets a package. */
export function warningsOf(metadata: PackageMetadata): string[] {
  const obstacle = obstacleOf(metadata)
  if (obstacle) {
    return [
      `MPM's own client ${obstacle}. So /builds leaves out ${metadata.ID} ${metadata.Version}, and that client will not see it.`,
    ]
  }
  return [...new Set(rangesOf(metadata))]
    .filter((range) => !isPlain(range))
    .slice(0, MAX_WARNINGS)
    .map(
      (range) =>
        `MPM's own client may not read the range ${JSON.stringify(range)}, so it is given "${readableRange(range)}", which means the same.`,
    )
}

function rangesOf({ Dependencies }: PackageMetadata): string[] {
  return [...Dependencies.Packages, ...Dependencies.Interfaces].map(({ Version }) => Version)
}
