import { h, type VNodeChild } from 'vue'

/** A title with each occurrence of the search marked. Both stay text. */
export function highlight (title: string, search: string): VNodeChild {
  const pattern = search.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  if (!pattern) return title
  return title.split(new RegExp(`(${pattern})`, 'i')).map((part, at) => at % 2 ? h('mark', part) : part)
}
