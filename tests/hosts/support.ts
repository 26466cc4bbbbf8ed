import { build } from 'esbuild'
import { root } from '../support/process.js'

/** For a browser, esbuild fails on any import of a module of Node's. */
export async function bundle(contents: string, folder = 'tests') {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root + folder },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    code: outputFiles[0].text,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  }
}
