import type { PkgId } from '@registry/ids'

/** The manifest of a format 1 package, with every default filled in. */
export interface Manifest {
  /** The StartOS for which it was packed. Older devices are not offered it. Default: `0.3.5.1`. */
  'eos-version': string
  /** Its id. */
  id: PkgId
  /** The commit from which it was built. */
  'git-hash': string | null
  /** Its name for people. */
  title: string
  /** An Emver, spelled as its author wrote it. */
  version: string
  /** What it is, in one line and in a few paragraphs. */
  description: Record<'short' | 'long', string>
  /** Where the packer found each part in the folder. Null is the usual place. */
  assets: Record<'license' | 'instructions' | 'icon' | 'docker-images' | 'assets' | 'scripts', string | null>
  /** The command that builds it. */
  build: string[] | null
  /** What is new in this version, in Markdown. */
  'release-notes': string
  /** The name of its licence. */
  license: string
  /** The URL of the package's source. */
  'wrapper-repo': string
  /** The URL of the packaged program's source. */
  'upstream-repo': string
  /** The URL at which to get help. */
  'support-site': string | null
  /** The URL of its home page. */
  'marketing-site': string | null
  /** The URL at which to donate. */
  'donation-url': string | null
  /** What a device tells its owner before each of these steps. */
  alerts: Record<'install' | 'uninstall' | 'restore' | 'start' | 'stop', string | null>
  /** What runs the service. */
  main: Procedure
  /** What tells whether it works, by id. */
  'health-checks': Record<string, HealthCheck>
  /** What reads and writes its settings. */
  config: Record<'get' | 'set', Procedure> | null
  /** What gives the facts that a device shows about the running service. */
  properties: Procedure | null
  /** What its procedures can mount, by id. */
  volumes: Record<string, Volume>
  /** How it is reached, by id. */
  interfaces: Record<string, NetworkInterface>
  /** What saves and restores its data. */
  backup: Record<'create' | 'restore', Procedure>
  /** What converts its data from and to other versions, each by a range of those. */
  migrations: Record<'from' | 'to', Record<string, Procedure>>
  /** What its owner can start by hand, by id. */
  actions: Record<string, ServiceAction>
  /** The packages that it works with, by id. */
  dependencies: Record<string, Dependency>
  /** Unused. StartOS demands null. */
  containers: unknown
  /** The names of products that it can stand in for. */
  replaces: string[]
  /** The devices on which it runs. */
  'hardware-requirements': HardwareRequirements
}

/** Something that a device runs for a format 1 package. */
export type Procedure = DockerProcedure | ScriptProcedure

/** A command in a container. */
export interface DockerProcedure {
  /** Its kind. */
  type: 'docker'
  /** The id of the image. */
  image: string
  /** Whether the image is StartOS's own `compat` or `utils`. */
  system: boolean
  /** The program. */
  entrypoint: string
  /** Its arguments. */
  args: string[]
  /** Whether it runs inside the service's container, and not in one of its own. */
  inject: boolean
  /** Where to mount each volume, by the volume's id. */
  mounts: Record<string, string>
  /** The format of its input and output. */
  'io-format': 'json' | 'json-pretty' | 'yaml' | 'cbor' | 'toml' | 'toml-pretty' | null
  /** How long it may take to stop, such as `30s`. */
  'sigterm-timeout': string | null
  /** The size of its shared memory, in megabytes. */
  'shm-size-mb': number | null
  /** Whether it may use the graphics hardware. */
  'gpu-acceleration': boolean
}

/** A function of the package's `embassy.js`. */
export interface ScriptProcedure {
  /** Its kind. */
  type: 'script'
  /** Its further arguments. */
  args: unknown[]
}

/** A procedure that tells whether a service works. */
export type HealthCheck = Procedure & {
  /** Its name for people. */
  name: string
  /** What to show when it passes. */
  'success-message': string | null
  /** How long it may take, such as `30s`. */
  timeout: string | null
}

/** A directory that procedures can mount. */
export type Volume = PlainVolume | CertificateVolume | PointerVolume

/** A volume of the package's own. */
export interface PlainVolume {
  /** `data` is written by the service, and `assets` comes with the package. Only StartOS may use `backup`. */
  type: 'data' | 'assets' | 'backup'
}

/** A volume with the TLS certificate of an interface. */
export interface CertificateVolume {
  /** Its kind. */
  type: 'certificate'
  /** The interface. */
  'interface-id': string
}

/** A view into another package's volume. */
export interface PointerVolume {
  /** Its kind. */
  type: 'pointer'
  /** The other package. */
  'package-id': string
  /** The volume of that package. */
  'volume-id': string
  /** The directory within that volume. */
  path: string
  /** Whether writing is forbidden. */
  readonly: boolean
}

/** A way in which a service is reached. */
export interface NetworkInterface {
  /** Its name for people. */
  name: string
  /** What it is for. */
  description: string
  /** The container's port for each port of its Tor address. */
  'tor-config': Record<'port-mapping', Record<string, string>> | null
  /** What each port on the local network leads to. */
  'lan-config': Record<string, LanPort> | null
  /** Whether it is a web page for people. */
  ui: boolean
  /** What it speaks, such as `tcp` and `http`. */
  protocols: string[]
}

/** A port on the local network. */
export interface LanPort {
  /** Whether the device puts TLS in front of it. */
  ssl: boolean
  /** The container's port. */
  internal: number
}

/** Something that a device's owner can start by hand. */
export interface ServiceAction {
  /** Its name for people. */
  name: string
  /** What it does. */
  description: string
  /** What to show before it starts. */
  warning: string | null
  /** What runs. */
  implementation: Procedure
  /** The states of the service in which it can be started. */
  'allowed-statuses': ('running' | 'stopped')[]
  /** The form that its owner fills in. */
  'input-spec': Record<string, unknown>
}

/** A dependency of a format 1 package. */
export interface Dependency {
  /** The Emver range of the versions that will do. */
  version: string
  /** Whether it is needed. If the owner can choose, `how` says where. */
  requirement: { type: 'required' } | { type: 'opt-in' | 'opt-out'; how: string }
  /** What it is used for. */
  description: string | null
  /** What checks the dependency's settings, and what mends them. */
  config: Record<'check' | 'auto-configure', Procedure> | null
}

/** What a format 1 package needs of a device. */
export interface HardwareRequirements {
  /** For `processor` or `display`, a regular expression in Rust's syntax to find in the product's name. */
  device: Record<string, string>
  /** The least memory, in bytes. */
  ram: number | null
  /** The architectures on which it runs, or null for all. */
  arch: string[] | null
}
