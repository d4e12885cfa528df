import type { Ref } from 'vue'
import { defineContext } from '../../../host/useContext.ts'
import type { History } from '../store/history.ts'
import type { EditingCore } from '../types.ts'
import type { Editor, EditorOptions } from './useEditor.ts'
import type { TypedAhead } from './useTypedAhead.ts'

/** The parts of editing that its keys, its overlays and its components share. */
export interface Editing extends EditorOptions {
  core: EditingCore
  editor: Editor
  typedAhead: TypedAhead
  history: Readonly<Ref<History<unknown>>>
}

export const editingContext = /* @__PURE__ */ defineContext<Editing>('editing')
