// What makes a long list quick, and changes no result. Only a table that has one loads this.

export { patchOrder } from './patchOrder.ts'
export { QuickSieve } from './quickSieve.ts'
