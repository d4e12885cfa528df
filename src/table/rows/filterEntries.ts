import { checkFilter, type Filter, type Operator, takesNoValue } from '../../source/filter.ts'

/** The model may come from a URL, and so hold anything. */
export function isFilter (entry: unknown): entry is Filter {
  try {
    checkFilter(entry as Filter)
    return true
  } catch {
    return false
  }
}

export function toFilter (key: string, operator: Operator, value: unknown): Filter {
  return takesNoValue(operator) ? { key, operator } : { key, operator, value }
}
