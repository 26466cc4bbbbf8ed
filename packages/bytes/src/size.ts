import { checkArgument } from './arguments.js'

/** A number of bytes for people to read, such as `1.5 MiB`. */
export function formatSize(bytes: number): string {
  checkArgument('bytes', bytes, 'number')
  const power = Math.min(Math.floor(Math.log2(bytes || 1) / 10), 4)
  return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'[power - 1]}iB`
}
