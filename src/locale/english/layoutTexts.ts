export const layoutTexts = {
}
