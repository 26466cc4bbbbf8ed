export const browserplus = []
