export const mpm = []
