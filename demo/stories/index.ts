import { editing } from './editing.ts'
import { lists } from './lists.ts'
import { pickers } from './pickers.ts'
import type { Story } from './story.ts'
import { tables } from './tables.ts'

export const chapters = { Tables: [...tables, ...editing], Pickers: pickers, Lists: lists }
export const stories = Object.values(chapters).flat()

/** The story with this id, or else the first. */
export function findStory (id: unknown): Story {
  return stories.find(story => story.id === id) ?? stories[0]
}
