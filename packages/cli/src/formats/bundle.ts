import { describeContent } from '@registry/bytes'
import { type Bundle, openBundle, packBundle, releaseTypeOf, verifyFile } from '@registry/erm'
import { abridge } from '../words.js'
import type { FormatAdapter } from './adapter.js'
import { openSources } from './sources.js'

export const bundle: FormatAdapter = {
  name: 'bundle',

  detect: (head) => (describeContent(head) === 'a zip archive' ? 'extframework' : undefined),

  async pack(directory, flags, terminal) {
    const packed = await packBundle(await openSources(directory, '.bundle', flags, terminal))
    const { file, files, erm } = packed
    const warnings = [...packed.warnings]
    const extras = files.map(({ name }) => name).filter((name) => !/\.(jar|json|pom|module)$/.test(name))
    if (extras.length > 0) warnings.push(`These are packed too, and will be public: ${abridge(extras)}`)
    return {
      file,
      fileName: `${erm.name}-${erm.version}.bundle`,
      name: `${erm.groupId}:${erm.name}`,
      version: erm.version,
      warnings,
    }
  },

  async inspect(file, _path, _flags, terminal) {
    const opened = await openBundle(file)
    const { erm, metadata, partitions, ignored } = opened
    const files = []
    for (const member of opened.files) {
      files.push({ name: member.name, size: member.content.size, ...(await verifyFile(member)) })
    }
    const problems = problemsOf(opened)
    if (problems.length === 0) for (const warning of opened.warnings) terminal.warn(warning)
    const [id, { version }] = [`${erm.groupId}:${erm.name}`, erm]
    return {
      facts: {
        id,
        version,
        title: metadata.name ?? erm.name,
        parents: abridge(
          erm.parents.map((parent) => `${parent.group}:${parent.extension}:${parent.version}`),
        ),
        partitions: abridge(partitions.map(({ name }) => name)),
        files: abridge(files.map(({ name }) => name)),
        ignored: abridge(ignored),
      },
      details: { id, version, erm, metadata, partitions, files, ignored },
      problems,
    }
  },
}

function problemsOf({ erm }: Bundle): string[] {
  return releaseTypeOf(erm.version)
    ? []
    : [`No repository takes ${erm.version}: its suffix may be -beta or -rc`]
}
