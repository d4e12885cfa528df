import { type Dialect, NO_ROWS } from '../dialect.ts'
import { splitAtCommas, valuesOf } from '../request/params.ts'
import type { ListForm } from './namedCondition.ts'

/**
 * A `filterByIds` for a server that takes ids in one parameter, as `1,2` or as a list. Where the app has that
 * parameter too, only the ids that it allows are asked for.
 */
export function idList (name: string | null | undefined, form: ListForm = 'commas'): Dialect['filterByIds'] {
  if (!name) return undefined
  return (ids, params) => {
    const own = valuesOf(params, name)
    const allowed = form === 'commas' ? splitAtCommas(own) : own.map(String)
    const wanted = allowed.length ? ids.filter(id => allowed.includes(String(id))) : ids
    if (!wanted.length) return NO_ROWS
    return { [name]: form === 'commas' ? wanted.join() : wanted }
  }
}
