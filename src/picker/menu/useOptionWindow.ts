import type { WindowElements } from '../../window/elements.ts'
import { type RowWindow, useWindow } from '../../window/useWindow.ts'

/** The most that Vuetify's menu grows to, in pixels. */
const MENU_HEIGHT = 310
/** As far as the sentinel reaches, so that the options which a page brings are drawn. */
const OVERSCAN = 150

interface Options {
  elements: () => WindowElements | undefined
  count: () => number
  estimate: () => number
  kept: () => number | undefined
}

/** The window of a menu. This file, and the geometry that it brings, load on demand. */
export function useOptionWindow (options: Options): RowWindow {
  return useWindow({ ...options, isLoaded: () => true, height: () => MENU_HEIGHT, overscan: OVERSCAN })
}
