import { computed, type Ref, shallowRef, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toError, unexpected } from '../../../source/errors.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { type FieldChange, type Fields, toPath, withChanges } from '../../values/cellField.ts'
import { explainRefusal, isFinal, isOutdated, type Naming } from '../errors/explainRefusal.ts'
import { SaveConflict } from '../errors/saveConflict.ts'
import type { CellChange, EditingCore } from '../types.ts'
import type { RowIds } from './rowIds.ts'
import { rowList } from './rowList.ts'
import type { Backend } from './sender.ts'
import { useSavedRows } from './useSavedRows.ts'

export interface TableBackend extends Backend<unknown> {
  /** The table has one of the app's functions, or has had one. */
  hasStarted: Readonly<Ref<boolean>>
  naming: () => Naming
}

/** What is waiting its turn still goes out when the app takes a function away. */
function useLastGiven<Given> (read: () => Given, isGiven: (given: Given) => unknown = Boolean): Readonly<Ref<Given>> {
  const last = shallowRef(read())
  watch(read, given => {
    if (isGiven(given)) last.value = given
  }, { flush: 'sync' })
  return last
}

/** The app's `save`, `saveMany`, `create` and `remove`, tied to the table's rows. */
export function useBackend (core: EditingCore, ids: RowIds, hasRecord: (id: unknown) => boolean): TableBackend {
  const { props, columns, values, identity, data: { rows }, feedback: { onError } } = core
  const { insert, takeOut, update, reload } = rowList(core, ids, hasRecord)
  const translate = useMessages(editingTexts)
  const savers = useLastGiven(() => ({ one: props.save, many: props.saveMany }), ({ one, many }) => one ?? many)
  const [creator, remover] = [useLastGiven(() => props.create), useLastGiven(() => props.remove)]
  const beforeSave = useSavedRows(core, (old, next) => ids.passOn(ids.of(old), next, old))

  const naming = (): Naming => ({
    columns: columns.all.value,
    name: (field, message) => translate('fieldMessage', field, message),
    conflict: translate('conflict'),
  })

  async function save (changes: CellChange[]): Promise<readonly unknown[]> {
    const { one, many } = savers.value
    const repeatedId = changes.map(({ item }) => rows.findRepeatedId(item)).find(Boolean)
    if (repeatedId) throw repeatedId
    if (!many && !one) throw new Error('InfiniteDataTable has no `save`.')
    if (!many) return [await one!(changes[0])]

    const answers: unknown = await many(changes)
    if (answers === undefined || (Array.isArray(answers) && answers.length === changes.length)) return answers ?? []
    onError(unexpected(`\`saveMany\` must return nothing, or a list with an entry for each of its ${changes.length} changes`, answers))
    reload()
    // It cannot be told which of them an error is about.
    const error = Array.isArray(answers) ? answers.find(answer => answer instanceof Error) : undefined
    return changes.map(() => error)
  }

  const create: Backend<unknown>['create'] = async (id, item, entered) => {
    const isGiven = ({ key, value }: typeof entered[number]): boolean => !isEmpty(value) || !isEmpty(values.of(key).field(item))
    const fields = entered.filter(isGiven).map(({ key, value }): FieldChange => [toPath(key, item as Fields), value])
    const answer: unknown = await creator.value!(withChanges({ ...item as Fields }, fields))
    return () => insert(id, answer)
  }

  /** Some of the rows may be gone all the same, or newer than they show. */
  function afterRefusedRemoval (errors: Error[]): void {
    for (const error of errors) if (error instanceof SaveConflict) update(error.row)
    if (errors.some(({ name }) => name !== 'AbortError')) reload()
  }

  async function remove (items: unknown[]): Promise<(Error | undefined)[]> {
    try {
      const repeatedId = items.map(item => rows.findRepeatedId(item)).find(Boolean)
      if (repeatedId) throw repeatedId
      const answers: unknown = await remover.value!([...items])
      const errors = items.map((_, at) => Array.isArray(answers) && answers[at] instanceof Error ? answers[at] : undefined)
      takeOut(items.filter((_, at) => !errors[at]))
      afterRefusedRemoval(errors.filter(error => error !== undefined))
      return errors
    } catch (thrown) {
      const error = toError(thrown)
      afterRefusedRemoval([error])
      return items.map(() => error)
    }
  }

  return {
    hasStarted: computed(() => Boolean(savers.value.one ?? savers.value.many ?? creator.value ?? remover.value)),
    naming,
    takesMany: () => savers.value.many !== undefined,
    save,
    beforeSave,
    create,
    remove,
    explain (error, keys, { isAlone, isNew }) {
      const isEditable = (key: string): boolean => Boolean(columns.byKey.value.get(key)?.header.editable)
      return explainRefusal(error, keys, naming(), key => isAlone && (keys.includes(key) || (isNew && isEditable(key))))
    },
    reload,
    isSameRow: (item, other) => identity.keyOf(item) === identity.keyOf(other),
    // The row may have changed, or a new one have arrived, with no word of it.
    onFailure: (error, isNew) => (isOutdated(error) || (isNew && !isFinal(error))) && reload(),
  }
}
