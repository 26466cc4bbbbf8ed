export const bundle = []
