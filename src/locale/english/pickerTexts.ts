export const pickerTexts = {
}
