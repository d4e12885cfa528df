import { defineLeaf } from '../base/useLeaf.ts'

export const CALENDAR = /* @__PURE__ */ defineLeaf(async () => (await import('./DayPicker.vue')).default)
