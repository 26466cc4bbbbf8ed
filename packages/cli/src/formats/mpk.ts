export const mpk = []
