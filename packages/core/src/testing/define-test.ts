/** A test runner's `it` or `test`. */
export type DefineTest = (name: string, run: () => Promise<void>) => unknown
