import { defineLeaf } from '../../base/useLeaf.ts'

export const COLUMN_MENU = /* @__PURE__ */ defineLeaf(async () => (await import('./ColumnPopup.vue')).default)
