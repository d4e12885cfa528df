export { filtering } from '../rows/local/filterTest.ts'
export { useAddOnParts } from './useAddOnParts.ts'
