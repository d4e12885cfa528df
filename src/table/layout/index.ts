export type { ColumnLayout } from './types.ts'
