export const editingTours = {}
