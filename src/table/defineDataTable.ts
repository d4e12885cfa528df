import { defineComponent, h, type PublicProps } from 'vue'
import { unexpected } from '../source/errors.ts'
import { copyOfQuery } from '../source/source.ts'
import { CORE_EVENTS, makeCoreProps } from './base/props.ts'
import { useModels } from './base/useModels.ts'
import { useMisuseWarnings, useTableProps } from './base/useTableProps.ts'
import { definitionOf, type TableFeature } from './core/feature.ts'
import { useCore } from './core/useCore.ts'
import { TableFrame } from './frame/TableFrame.ts'
import type { InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots } from './types.ts'

/**
 * The package's features in the order in which they start, with what each brings. These are only names, so that a table
 * can say which import it lacks and still bundle none of that code.
 */
const FEATURES = {
  filtersFeature: { props: ['showFilters'], methods: [] },
  layoutFeature: { props: ['resizable', 'reorderable', 'showColumnMenu', 'columnLayout', 'storageKey'], methods: [] },
  liveFeature: { props: ['refreshInterval'], methods: ['applyChanges'] },
  exportFeature: { props: [], methods: ['exportCsv', 'exportXlsx', 'readRows'] },
  rangesFeature: { props: ['selectCells', 'cellRange'], methods: [] },
  editingFeature: {
    props: ['save', 'saveMany', 'saveOn', 'create', 'remove', 'edits'],
    methods: ['addRow', 'removeRows', 'setCells', 'editCell'],
  },
} as const

type FeatureName = keyof typeof FEATURES
type Lacking<Name extends FeatureName, Kind extends 'props' | 'methods'> = typeof FEATURES[Exclude<FeatureName, Name>][Kind][number]
type PropsWith<T, Name extends FeatureName> = InfiniteDataTableProps<T> & PublicProps & { [Prop in Lacking<Name, 'props'>]?: never }

/** A table that has these features. */
export type DataTable<Name extends FeatureName> = new <T>(props: PropsWith<T, Name>) =>
Omit<InfiniteDataTableMethods<T>, Lacking<Name, 'methods'>> & { $props: PropsWith<T, Name>, $slots: InfiniteDataTableSlots<T> }

const lacks = (what: string, feature: string): Error =>
  new Error(`This table has no "${what}". Import { ${feature} } from 'vuetify-infinite', and give it to defineDataTable.`)

/** Makes `InfiniteDataTable` with only some features, so that an app bundles no others. */
export function defineDataTable<Name extends FeatureName = never> (...features: TableFeature<Name>[]): DataTable<Name> {
  for (const feature of features) {
    if (!Object.hasOwn(FEATURES, feature?.name)) throw unexpected('defineDataTable takes features such as editingFeature', feature)
  }
  const names = Object.keys(FEATURES) as FeatureName[]
  const given = new Map<FeatureName, TableFeature>(features.map(feature => [feature.name, feature]))
  const definitions = names.flatMap(name => given.get(name) ?? []).map(definitionOf)
  const lacking = (kind: 'props' | 'methods'): (readonly [member: string, feature: string])[] =>
    names.filter(name => !given.has(name)).flatMap(name => FEATURES[name][kind].map(member => [member, name] as const))
  const lackingProps = lacking('props')

  return defineComponent({
    name: 'InfiniteDataTable',
    inheritAttrs: false,
    props: Object.assign(
      makeCoreProps(),
      Object.fromEntries(lackingProps.map(([prop]) => [prop, null])),
      ...definitions.map(({ props }) => props),
    ) as ReturnType<typeof makeCoreProps>,
    emits: [...CORE_EVENTS, ...definitions.flatMap(({ events = [] }) => events)],
    setup (passed: Record<string, unknown>, context) {
      const props = useTableProps(passed)
      useMisuseWarnings(props, context.slots)
      const { core, added } = useCore({ props, modelOf: useModels(props), emit: context.emit }, context, definitions)
      const { data: { rows, remote }, query, values: { labels } } = core

      const refusals = lacking('methods').map(([method, feature]) => [method, () => {
        throw lacks(method, feature)
      }])
      context.expose(Object.assign(Object.fromEntries(refusals), ...added.map(({ methods }) => methods), {
        scrollToIndex: core.window.scrollToIndex,
        refresh () {
          labels.refresh()
          rows.refresh()
        },
        retry () {
          labels.retry()
          rows.retry()
        },
        currentQuery: () => copyOfQuery(props.source ? remote.askedQuery() : query.forSource()),
        updateRow: item => rows.update(item),
      } satisfies Partial<InfiniteDataTableMethods<unknown>>))

      return () => {
        const unmet = lackingProps.find(([prop]) => (passed[prop] ?? false) !== false)
        if (unmet) throw lacks(...unmet)
        return h(TableFrame, { ...context.attrs, settings: props, added })
      }
    },
  }) as unknown as DataTable<Name>
}
