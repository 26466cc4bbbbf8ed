export const pok = []
