import { open, unlink } from 'node:fs/promises'
import { unlessGone } from './errors.js'

export function remove(path: string): Promise<void> {
  return unlessGone(unlink(path))
}

export async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags)
  await handle.sync().finally(() => handle.close())
}

/** Windows cannot sync a directory, and journals its entries by itself. */
export async function syncDirectory(path: string): Promise<void> {
  if (process.platform !== 'win32') await sync(path, 'r')
}
