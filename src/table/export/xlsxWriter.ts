import { defineLeaf } from '../base/useLeaf.ts'

export const XLSX_WRITER = /* @__PURE__ */ defineLeaf(async () => (await import('./xlsx/writeXlsx.ts')).writeXlsx)
