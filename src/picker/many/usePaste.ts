import { nextTick } from 'vue'
import { pasteDecoded } from '../../host/textField.ts'
import { findByTitle, MAX_TITLES, PARALLEL_SEARCHES } from '../../paging/findByTitle.ts'
import { toError } from '../../source/errors.ts'
import type { Source } from '../../source/source.ts'
import { tidy } from '../../values/sameLook.ts'
import { isEnabled, type Option } from '../base/option.ts'
import { bulkPageSize, queryFor } from '../base/pickerQuery.ts'
import type { CoreWith } from '../usePickerCore.ts'
import { pastedTitles } from './pastedTitles.ts'
import { type Unticks, useUnticks } from './useUnticks.ts'

type Parts<T> = CoreWith<T, 'selected' | 'selection' | 'notice' | 'pager'>

/** Text with a line break or a tab between two of its characters. One cell with a line break after it is a search. */
const isList = (text: string): boolean => /[\t\n\r]/.test(text.trim())

/** The options found for each title. There is no list for one that could not be looked up. */
type Findings<T> = Map<string, Option<T>[] | undefined>

/** Matches pasted titles through the source, selects the matches in one update, and names the rest under the field. */
export function usePaste<T> (picker: Parts<T>): (event: ClipboardEvent) => void {
  const { kind, settings, emit, t, toOption, selected, selection, notice } = picker
  let lastPaste = Promise.resolve()
  const keyOf = (row: T): unknown => toOption(row).key
  const titleOf = (row: T): string | undefined => [toOption(row)].find(isEnabled)?.title

  /** After a failure no further search starts, so a server that is down is not asked hundreds of times. */
  async function search (source: Source<T>, titles: string[], controller: AbortController): Promise<Findings<T>> {
    const { signal } = controller
    const pageSize = bulkPageSize(settings, picker.pager())
    const findings: Findings<T> = new Map()
    const left = [...titles]
    let error: Error | undefined

    function showProgress (): void {
      notice.progress = { text: t('selectingOf', findings.size, titles.length), cancel: () => controller.abort() }
    }

    async function work (): Promise<void> {
      for (let title = left.shift(); title !== undefined && !error; title = left.shift()) {
        try {
          const query = queryFor(settings, title)
          const { found, isCertain } = await findByTitle({ source, query, pageSize, keyOf, titleOf, signal })
          if (signal.aborted) return
          findings.set(title, isCertain ? found.map(toOption) : undefined)
          showProgress()
        } catch (thrown) {
          error ??= toError(thrown)
        }
      }
    }

    showProgress()
    // A source may ignore the signal, and Cancel must not wait for it.
    const cancelled = new Promise(resolve => signal.addEventListener('abort', resolve))
    await Promise.race([cancelled, Promise.all(Array.from({ length: PARALLEL_SEARCHES }, work))])
    notice.progress = undefined
    if (error && !signal.aborted) emit('error', error)
    return findings
  }

  function nameLeftovers (titles: string[], findings: Findings<T>): void {
    const kinds = {
      noMatch: titles.filter(title => findings.get(title)?.length === 0),
      severalMatches: titles.filter(title => (findings.get(title)?.length ?? 0) > 1),
      notLookedUp: titles.filter(title => findings.get(title) === undefined),
    }
    for (const kind of ['noMatch', 'severalMatches', 'notLookedUp'] as const) {
      if (kinds[kind].length > 0) notice.add(t(kind, kinds[kind].map(tidy).join('; ')))
    }
  }

  async function select (titles: string[], selectionSignal: AbortSignal, unticks: Unticks<T>): Promise<void> {
    if (selectionSignal.aborted || !settings.source) return
    const controller = new AbortController()
    selectionSignal.addEventListener('abort', () => controller.abort(), { signal: controller.signal })
    const findings = await search(settings.source, titles, controller)
    if (controller.signal.aborted || picker.isLocked()) return

    const matches = titles.map(title => findings.get(title) ?? []).filter(found => found.length === 1).flat()
    selection.add(unticks.leaveOut(matches))
    nameLeftovers(titles, findings)
  }

  /** Selects the rows that a list names, after any list that was pasted before it. */
  function enqueue (titles: string[]): void {
    const selectionSignal = selection.signal()
    const unticks = useUnticks(selected)
    lastPaste = lastPaste.then(async () => {
      await select(titles, selectionSignal, unticks)
      unticks.stop()
      // Lets the model take this list before the next is added to it.
      await nextTick()
    })
  }

  return event => {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const takesLists = kind === 'autocomplete' && settings.multiple && Boolean(settings.source)
    if (picker.isLocked()) return
    if (!takesLists || !isList(text)) {
      pasteDecoded(event)
      // Vuetify's combobox would add the text once more, as it was copied.
      if (kind === 'combobox' && event.defaultPrevented) event.stopPropagation()
      return
    }
    event.preventDefault()
    const titles = pastedTitles(text)
    if (titles.length > MAX_TITLES) notice.add(t('tooManyPasted', titles.length, MAX_TITLES))
    else enqueue(titles)
  }
}
