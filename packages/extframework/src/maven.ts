import { parseIdentifier } from './coordinates.js'
import type { ExtframeworkRelease } from './repository.js'
import { preferredOf } from './selection.js'

// Nothing here needs escaping: the ERM's schema allows no markup character in coordinates.

/** Lists no dependencies, because each partition has its own and a POM is shared by them all. */
export function pomOf(release: ExtframeworkRelease): string {
  const { group, name } = parseIdentifier(release.name)
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${group}</groupId>
  <artifactId>${name}</artifactId>
  <version>${release.version}</version>
  <packaging>pom</packaging>
</project>
`
}

/** What Maven and Gradle resolve version ranges from. */
export function mavenMetadataOf(id: string, listed: readonly ExtframeworkRelease[]): string {
  const { group, name } = parseIdentifier(id)
  const updated = listed.reduce((time, { publishedAt }) => Math.max(time, publishedAt), 0)
  return `<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <groupId>${group}</groupId>
  <artifactId>${name}</artifactId>
  <versioning>
    <latest>${listed.at(-1)?.version}</latest>
    <release>${preferredOf(listed)?.version}</release>
    <versions>
${listed.map(({ version }) => `      <version>${version}</version>`).join('\n')}
    </versions>
    <lastUpdated>${new Date(updated).toISOString().replace(/\D/g, '').slice(0, 14)}</lastUpdated>
  </versioning>
</metadata>
`
}
