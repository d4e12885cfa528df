import { computed, reactive } from 'vue'

/** What the picker says under its field: input that it could not use, and the progress of a paste. */
export interface Notice {
  lines: string[]
  progress?: { text: string, cancel: () => void }
  readonly isShown: boolean
  add: (line: string) => void
  remove: (line: string) => void
  clear: () => void
}

export function useNotice (): Notice {
  const notice: Notice = reactive({
    lines: [],
    isShown: computed(() => notice.lines.length > 0 || notice.progress !== undefined),
    add (line: string) {
      if (!notice.lines.includes(line)) notice.lines.push(line)
    },
    remove (line: string) {
      notice.lines = notice.lines.filter(other => other !== line)
    },
    clear () {
      notice.lines = []
    },
  })
  return notice
}
