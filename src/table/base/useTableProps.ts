import { computed, reactive, watchEffect } from 'vue'
import { useIsBound } from '../../host/useIsBound.ts'
import { useSettings } from '../../host/useSettings.ts'
import { warn } from '../../source/errors.ts'
import type { TableProps } from './props.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The props with Vuetify's `defaults` filled in. Rows read them often, so each is worked out once. */
export function useTableProps (given: Record<string, unknown>): TableProps {
  const { settings } = useSettings<Record<string, unknown>>(given, 'InfiniteDataTable', 'VDataTable')
  const entries = Object.keys(given).map(key => [key, computed(() => settings[key])])
  return reactive(Object.fromEntries(entries))
}

function findMisuse (props: TableProps, slots: object, isBound: (name: string) => boolean): string[] {
  const paging = ['page', 'itemsPerPage', 'itemsPerPageOptions', 'itemsPerPageText', 'itemsLength', 'pageBy', 'pageText', 'currentItems']
  const localOnly = ['customFilter', 'customKeyFilter', 'customKeySort', 'filterKeys', 'groupBy']
  const isSet = (name: string): boolean => isBound(name) && (name !== 'groupBy' || props.groupBy.length > 0)

  const problems = [
    ...paging.filter(isSet).map(name => `ignores "${name}", as it scrolls instead of paging. Remove it.`),
    ...['expandTransition', 'getMatches'].filter(isSet).map(name => `does not support "${name}". Remove it.`),
    ...['default', 'body'].filter(name => name in slots).map(name => `ignores the "${name}" slot. Use the "item" slot.`),
  ]
  if (props.source) {
    problems.push(...localOnly.filter(isSet).map(name => `ignores "${name}" with a source. Leave that to the server.`))
    if (isSet('items')) problems.push('got both "items" and "source", and ignores "items". Remove one of them.')
  }
  return problems
}

/** In development, names what was carried over from `VDataTable` but cannot work here. */
export function useMisuseWarnings (props: TableProps, slots: object): void {
  if (process.env.NODE_ENV !== 'production') {
    const isBound = useIsBound()
    const warned = new Set<string>()
    watchEffect(() => {
      for (const problem of findMisuse(props, slots, isBound)) {
        if (!warned.has(problem)) warn(`InfiniteDataTable ${problem}`)
        warned.add(problem)
      }
    })
  }
}
