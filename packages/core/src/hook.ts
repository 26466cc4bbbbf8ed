/** Calls a user's hook, which may be async. Its failure is logged: it must not fail a request or end the process. */
export function notify<Args extends unknown[]>(
  hook: ((...args: Args) => void) | undefined,
  ...args: Args
): void {
  const call = async (): Promise<void> => hook?.(...args)
  call().catch((error) => console.error(error))
}
