export const extframework = []
