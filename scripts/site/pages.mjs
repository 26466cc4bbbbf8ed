// Turns the project's guides, READMEs and examples into pages.
import { readFileSync } from 'node:fs'
import { extname, join, relative } from 'node:path'
import { DocumentReflection, MinimalSourceFile, normalizePath } from 'typedoc'
import { root } from '../workspace.mjs'

const TITLE = /^# (.+)\n/

const pathOf = (file) => normalizePath(join(root, file))
export const fileOf = (path) => normalizePath(relative(root, path))

/** Names a guide after its first heading, which the page would otherwise show twice. */
export function takeTitle(guide) {
  const [first] = guide.content
  guide.name = TITLE.exec(first.text)[1]
  first.text = first.text.replace(TITLE, '')
}

/** Shows a package's README above its index, and leads the links to that file there. */
export function addReadme(converter, module, file) {
  const [path, { files }] = [pathOf(file), module.project]
  const text = readFileSync(path, 'utf8').replace(TITLE, '')
  module.readme = converter.parseRawComment(new MinimalSourceFile(text, path), files).content
  files.registerReflectionPath(path, module)
}

/** Makes a page of each example that a text links to, since a browser would save the file instead of showing it. */
export function addExamples(project) {
  const files = project.files.getMediaPaths().map(fileOf)
  return files
    .filter((file) => file.startsWith('examples/'))
    .sort()
    .map((file) => {
      const code = `\`\`\`\`${extname(file).slice(1)}\n${readFileSync(pathOf(file), 'utf8')}\`\`\`\``
      const content = [
        { kind: 'text', text: `This is \`${file}\` in the repository.\n\n` },
        { kind: 'code', text: code },
      ]
      const page = new DocumentReflection(file.slice('examples/'.length), project, content, {})
      project.addChild(page)
      project.registerReflection(page, undefined, pathOf(file))
      return page
    })
}
