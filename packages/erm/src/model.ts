/**
 * Settings by name. A value that the document has as anything but a string is given as its JSON, such as
 * `true` or `["a.json"]`.
 */
export type Settings = Record<string, string>

/** An extension that must be loaded first, at an exact version. */
export type Parent = {
  /** Its `groupId`. */
  group: string
  /** Its `name`. */
  extension: string
  /** Its version. */
  version: string
}

/** A partition whose runtime model is in the file `<name>.json`. */
export type PartitionReference = {
  /** What kind of code it is, such as `main`, `tweaker` or `target`. */
  type: string
  /** What its files are called, and its classifier in Maven. */
  name: string
}

/** Where a partition's dependencies are looked for. */
export type PartitionRepository = {
  /** What kind of repository it is, such as `simple-maven`. */
  type: string
  /** What that kind needs, such as a `location`. */
  settings: Settings
}

/** What a partition needs, and how it is started. Its code is in the file `<name>.jar`. */
export type Prm = PartitionReference & {
  /** Where its dependencies are looked for. */
  repositories: PartitionRepository[]
  /** The libraries that it needs. One from Maven has a `descriptor` such as `org.example:lib:2.1`. */
  dependencies: Settings[]
  /** What its type needs, such as an `extension-class`. */
  options: Settings
}

/** An extension runtime model: what an extension is called, what it builds on, and what it is made of. */
export type Erm = {
  /** Which generation of the loader it was made for. 0 if the document does not say. */
  apiVersion: number
  /** Its Maven group, such as `com.example`. */
  groupId: string
  /** Its name within the group. */
  name: string
  /** Its version, whose suffix gives the release type. */
  version: string
  /** Where its parents are looked for. Each has a `location`. */
  repositories: Settings[]
  /** The extensions that it builds on. */
  parents: Parent[]
  /** Its parts: references up to `apiVersion` 1, and whole runtime models from 2. */
  partitions: (PartitionReference | Prm)[]
  /** Switches for the loader, such as `unloadable`. */
  attributes: Settings
}

/** What people are shown about a version. */
export type Metadata = {
  /** Its title, which is unrelated to the name in the ERM. */
  name: string | null
  /** What it does, in plain text. */
  description: string | null
  /** The URL of its icon, which may be a data URL. */
  icon: string | null
  /** Who made it. */
  developers: string[]
  /** Words that a search finds it by. */
  tags: string[]
  /** The application that it extends, such as `minecraft`. */
  app: string | null
  /** The applications, if it names several. */
  apps?: string[] | null | undefined
}
