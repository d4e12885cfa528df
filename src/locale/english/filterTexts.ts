export const filterTexts = {
}
