import type { Story } from './story.ts'

export const editing: Story[] = []
