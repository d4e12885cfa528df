import { h, type VNodeChild } from 'vue'

/** A text with each occurrence of the search marked. Both stay text. */
export function HighlightedText ({ text, search }: { text: string, search: string }): VNodeChild {
  const pattern = search.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  if (!pattern) return text
  // With a group in the pattern, every second part is a match.
  return text.split(new RegExp(`(${pattern})`, 'i')).map((part, at) => at % 2 === 1 ? h('mark', part) : part)
}
