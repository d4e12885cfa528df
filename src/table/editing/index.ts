export type { CellChange, CellEdit, CellRule, EditorSlot } from './types.ts'
