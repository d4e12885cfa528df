import { computed, shallowRef, watch } from 'vue'
import { readAll, TooManyRows } from '../../paging/readAll.ts'
import { toError } from '../../source/errors.ts'
import type { Source } from '../../source/source.ts'
import { isEnabled, type Option } from '../base/option.ts'
import type { Action } from '../base/pickerContext.ts'
import { bulkPageSize, conditionsKeyOf, queryFor, sourceKeyOf } from '../base/pickerQuery.ts'
import type { CoreWith } from '../usePickerCore.ts'
import { useUnticks } from './useUnticks.ts'

type Parts<T> = CoreWith<T, 'search' | 'list' | 'selected' | 'selection' | 'field' | 'notice' | 'pager' | 'reviewPager'>

const MAX_MATCHES = 10_000

export interface SelectMatches {
  action: () => Action | undefined
  isRunning: () => boolean
}

interface Run {
  controller: AbortController
  done: number
  total?: number
}

/** The option that selects every match of the search, or deselects them once all are selected. */
export function useSelectMatches<T> (picker: Parts<T>): SelectMatches {
  const { settings, host, emit, t, toOption, search, list, selected, selection, field, notice, pager } = picker
  const run = shallowRef<Run>()
  const failure = shallowRef<string>()
  /** What the last run found. It holds until the query changes or the list is loaded again. */
  const found = shallowRef<Option<T>[]>()

  const toOptions = (rows: readonly T[]): Option<T>[] => rows.map(toOption).filter(isEnabled)
  const isComplete = (): boolean => list.answered && !pager().hasMore && !pager().isCapped
  const matches = computed(() => isComplete() ? toOptions(pager().rows) : found.value)
  const areAllSelected = computed(() => Boolean(matches.value?.length && matches.value.every(selected.has)))

  /** The option says why, while it is still the one of that search. Otherwise the field does. */
  function fail (message: string, query: string): void {
    if (host.value?.menu && search.query === query) failure.value = message
    else notice.add(message)
  }

  const refuse = (query: string): void => fail(t('tooManyMatches', MAX_MATCHES), query)

  function report (thrown: unknown, query: string): void {
    if (thrown instanceof TooManyRows) return refuse(query)
    const error = toError(thrown)
    fail(`${t('loadFailed')}: ${error.message}`, query)
    emit('error', error)
  }

  function cancel (): void {
    run.value?.controller.abort()
    run.value = undefined
  }

  async function readAndSelect (source: Source<T>): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    const { query } = search
    const total = list.answered ? pager().total : undefined
    const unticks = useUnticks(selected)
    signal.addEventListener('abort', unticks.stop)
    run.value = { controller, done: 0, total }
    selection.signal().addEventListener('abort', cancel)
    try {
      const rows = await readAll({
        source,
        signal,
        query: queryFor(settings, query),
        pageSize: bulkPageSize(settings, pager()),
        maxRows: MAX_MATCHES,
        idOf: row => toOption(row).key,
        mayRepeatIds: true,
        onProgress (done) {
          if (!signal.aborted) run.value = { controller, done, total }
        },
      })
      if (signal.aborted) return
      const options = toOptions(rows)
      if (search.query === query) found.value = options
      if (!picker.isLocked()) selection.add(unticks.leaveOut(options))
    } catch (thrown) {
      if (signal.aborted) return
      report(thrown, query)
    }
    unticks.stop()
    run.value = undefined
  }

  function toggle (): void {
    failure.value = undefined
    const total = list.answered ? pager().total ?? 0 : 0
    if (total > MAX_MATCHES && !areAllSelected.value) return refuse(search.query)

    if (areAllSelected.value) selection.remove(matches.value ?? [])
    else if (isComplete()) selection.add(matches.value ?? [])
    else if (settings.source) void readAndSelect(settings.source)
    // At once, since a combobox would take the search as a tag when it loses focus.
    if (settings.clearOnSelect) field.clear()
  }

  function progressAction ({ done, total }: Run): Action {
    const subtitle = total ? t('selectingOf', done, total) : t('selecting', done)
    const share = total && done ? done / total : undefined
    return { name: 'selectAll', title: t('stopSelecting'), subtitle, isTicked: false, isBusy: true, share, run: cancel }
  }

  function forgetRun (): void {
    failure.value = undefined
    found.value = undefined
  }

  watch([() => search.query, () => conditionsKeyOf(settings), () => sourceKeyOf(settings)], forgetRun)
  watch(() => list.answered, isAnswered => {
    if (!isAnswered) forgetRun()
  })

  return {
    isRunning: () => run.value !== undefined,
    action () {
      const isOffered = settings.multiple && settings.selectAll && !picker.reviewPager.value
      if (!isOffered) return undefined
      if (run.value) return progressAction(run.value)
      if (list.rows.length === 0 && !areAllSelected.value) return undefined
      return {
        name: 'selectAll',
        title: t(areAllSelected.value ? 'deselectMatches' : 'selectMatches'),
        subtitle: failure.value,
        isTicked: areAllSelected.value,
        isFailed: failure.value !== undefined,
        // A controlled picker cannot ask for the rows that its parent has not loaded.
        isDisabled: !settings.source && !isComplete(),
        run: toggle,
      }
    },
  }
}
