const MAX_LANGUAGES = 10

/** The languages that an `Accept-Language` header asks for, best first. */
export function languagesOf(header: string | null): string[] {
  return (header ?? '')
    .split(',', MAX_LANGUAGES)
    .flatMap((item) => {
      const [, tag, weight = '1'] =
        /^([a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:\s*;\s*q=([\d.]+))?$/i.exec(item.trim()) ?? []
      return tag && Number(weight) > 0 ? { tag, weight: Number(weight) } : []
    })
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag)
}
