export const editingTexts = {
}
