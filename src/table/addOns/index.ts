export { useAddOnParts } from './useAddOnParts.ts'
