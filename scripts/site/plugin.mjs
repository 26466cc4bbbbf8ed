// The typedoc plugin that arranges the site as a manual: guides in reading order, then packages as in the README.
import { join } from 'node:path'
import { Application, CommentTag, Converter, ReflectionGroup, ReflectionKind } from 'typedoc'
import { listEntries, listPackages } from '../workspace.mjs'
import { readContents } from './contents.mjs'
import { addExamples, addReadme, fileOf, takeTitle } from './pages.mjs'

const packageOf = (entry) => entry.split('/')[0]
const readmeOf = (entry) => `packages/${packageOf(entry)}/README.md`

/** Dependencies come first, because typedoc gives a name's page to the first entry that exports it. */
function orderedEntries() {
  const manifests = new Map(listPackages().map(({ manifest }) => [manifest.name, manifest]))
  const depthOf = (name) => {
    const siblings = Object.keys(manifests.get(name).dependencies ?? {}).filter((other) =>
      manifests.has(other),
    )
    return 1 + Math.max(0, ...siblings.map(depthOf))
  }
  const depthOfEntry = ({ name }) => depthOf(`@registry/${packageOf(name)}`)
  return listEntries().sort((a, b) => depthOfEntry(a) - depthOfEntry(b))
}

/** Moves what is marked `@category Internal` from among its kind to a group of its own. */
function setInternalsApart(module) {
  for (const child of module.children ?? []) {
    for (const { comment } of [child, ...(child.signatures ?? [])]) {
      if (comment?.getTag('@category')?.content[0].text !== 'Internal') continue
      comment.removeTags('@category')
      comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: 'Internal' }]))
    }
  }
}

/** Replaces typedoc's two alphabetical lists, of documents and of modules. */
function arrange(project, examples, logger) {
  const groups = new Map()
  const add = (title, pages) => {
    if (!groups.has(title)) groups.set(title, new ReflectionGroup(title, project))
    groups.get(title).children.push(...pages)
  }
  const sourceOf = (page) =>
    page.isDocument() ? fileOf(project.files.getReflectionPath(page)) : readmeOf(page.name)
  const pages = project.childrenIncludingDocuments.filter((page) => !examples.includes(page))
  const contents = readContents()
  for (const [file, title] of contents) {
    const listed = pages.filter((page) => sourceOf(page) === file)
    add(title, listed)
  }
  add('Examples', examples)
  for (const file of pages.map(sourceOf)) {
    if (!contents.has(file))
      logger.warn(`${file} is in neither table of README.md, so the site cannot place it`)
  }
  project.groups = [...groups.values()]
}

export function load(app) {
  const { converter } = app
  const entries = orderedEntries()
  let examples

  app.on(Application.EVENT_BOOTSTRAP_END, () => {
    const files = entries.map(({ folder, module }) => join(folder, 'src', `${module}.ts`))
    app.options.setValue('entryPoints', files)
  })
  converter.on(Converter.EVENT_CREATE_DOCUMENT, (_context, guide) => {
    takeTitle(guide)
    // The search favours short texts, and would put a guide below every field that has the word.
    guide.relevanceBoost = 80
  })
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = module.name.replace('/src', '').replace(/\/index$/, '')
      if (!module.name.includes('/')) addReadme(converter, module, readmeOf(module.name))
      setInternalsApart(module)
    }
    examples = addExamples(project)
  })
  // The low priority puts this after typedoc's own grouping.
  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => arrange(project, examples, app.logger), -1000)
}
