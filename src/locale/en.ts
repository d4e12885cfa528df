import { commonTexts } from './english/commonTexts.ts'
import { editingTexts } from './english/editingTexts.ts'
import { exportTexts } from './english/exportTexts.ts'
import { filterTexts } from './english/filterTexts.ts'
import { layoutTexts } from './english/layoutTexts.ts'
import { liveTexts } from './english/liveTexts.ts'
import { pagingTexts } from './english/pagingTexts.ts'
import { pickerTexts } from './english/pickerTexts.ts'
import { valueTexts } from './english/valueTexts.ts'
import { rangeTexts } from './english/rangeTexts.ts'

/** Each feature has its English in a file of its own, so that an app loads only the texts that it can show. */
export const en = {
  ...commonTexts, ...pagingTexts, ...liveTexts, ...pickerTexts, ...valueTexts, ...filterTexts, ...layoutTexts, ...editingTexts,
  ...exportTexts, ...rangeTexts,
}

/** A language pack. Only the common messages are required, so a pack stays valid when features are added. */
export type Messages = typeof commonTexts & Partial<typeof en>
