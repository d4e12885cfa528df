import { useRtl } from 'vuetify'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import { markupContext } from '../../base/useMarkup.ts'
import { type Side, toTracks } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import type { Moving } from '../move/useMoving.ts'
import { useResizing } from '../resize/useResizing.ts'
import { layoutContext } from '../useLayout.ts'
import { MENU_ICONS } from './menuIcons.ts'
import { useHiding } from './useHiding.ts'

export interface ColumnAction {
  title: string
  icon: string
  isDisabled?: boolean
  /** The one action without this leads on to the list of columns. */
  run?: () => unknown
}

/** Returns the menu of a column. */
export function useColumnActions (moving: Moving): (key: string) => { label: string, sections: ColumnAction[][] } {
  const { slots } = markupContext.inject()
  const { headers, tracks, byKey } = columnsContext.inject()
  const layout = layoutContext.inject()
  const { canHide, hide } = useHiding()
  const { fit } = useResizing()
  const { isRtl } = useRtl()
  const translate = useMessages(layoutTexts)

  function pin (key: string, side: Side): void {
    const isAsInHeaders = toTracks(headers.value).find(({ id }) => id === key)?.side === side
    layout.update(({ pinned: { [key]: _old, ...others } = {} }) =>
      ({ pinned: isAsInHeaders ? others : { ...others, [key]: side } }))
  }

  function pinActions (key: string): ColumnAction[] {
    const { pinLeft, pinRight } = MENU_ICONS
    const [startIcon, endIcon] = isRtl.value ? [pinRight, pinLeft] : [pinLeft, pinRight]
    const choices = [
      { side: 'start', title: translate('pinToStart'), icon: startIcon },
      { side: 'end', title: translate('pinToEnd'), icon: endIcon },
      { side: false, title: translate('unpin'), icon: MENU_ICONS.unpin },
    ] as const
    const present = tracks.value[moving.placeOfKey(key)]?.side
    return choices.filter(({ side }) => side !== present).map(({ side, ...look }) => ({ ...look, run: () => pin(key, side) }))
  }

  function moveAction (key: string, way: 'left' | 'right'): ColumnAction {
    const move = moving.stepFrom(moving.placeOfKey(key), (way === 'left') === isRtl.value ? 1 : -1)
    const title = translate(way === 'left' ? 'moveLeft' : 'moveRight')
    return { title, icon: MENU_ICONS[way], isDisabled: !move, run: () => move && moving.move(move) }
  }

  function fitColumn (key: string): void {
    const header = moving.headerAt(moving.placeOfKey(key))
    if (header) fit(key, header)
  }

  return key => ({
    label: translate('columnMenu', byKey.value.get(key)?.title || key),
    sections: [
      pinActions(key),
      [
        moveAction(key, 'left'),
        moveAction(key, 'right'),
        { title: translate('fitColumn'), icon: MENU_ICONS.fit, isDisabled: 'colgroup' in slots.value, run: () => fitColumn(key) },
      ],
      [
        { title: translate('hideColumn'), icon: MENU_ICONS.hide, isDisabled: !canHide.value, run: () => hide(key) },
        { title: translate('chooseColumns'), icon: MENU_ICONS.columns },
        { title: translate('resetColumns'), icon: MENU_ICONS.reset, run: layout.reset },
      ],
    ],
  })
}
