export const bpkg = []
