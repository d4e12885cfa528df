import { editingTours } from './editingTours.ts'
import { listTours } from './listTours.ts'
import { pickerTours } from './pickerTours.ts'
import { tableTours } from './tableTours.ts'

/** The main action of each story, by the story's id: what the user sees, and the steps that show it. */
export const tours = { ...pickerTours, ...tableTours, ...editingTours, ...listTours }
