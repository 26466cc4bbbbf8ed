/** What the publisher of a release should know. `categories` is `undefined` if they could not be read. */
export function warningsFor(
  { name, version, isYanked }: { name: string; version: string; isYanked: boolean },
  categories: readonly string[] | undefined,
): string[] {
  if (isYanked) return [`${name} ${version} is yanked, and stays so until the yank is undone.`]
  const warnings: string[] = []
  if (/\d|--/.test(name))
    warnings.push(`StartOS 0.3.5 cannot read the id ${name}: it takes only letters and single hyphens.`)
  if (categories?.length === 0)
    warnings.push(`${name} is in no category, and a device opens its marketplace on the category "featured".`)
  return warnings
}
