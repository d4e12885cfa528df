import { getCurrentInstance, isVNode, onMounted, onUpdated, type VNode } from 'vue'

function firstElement (vnode: VNode): Element | undefined {
  if (vnode.component) return firstElement(vnode.component.subTree)
  if (vnode.el instanceof Element) return vnode.el
  return Array.isArray(vnode.children) ? vnode.children.filter(isVNode).map(firstElement).find(Boolean) : undefined
}

/**
 * The attributes by which a row is measured, focused and announced. A slot that draws the whole row need not bind
 * them: they are put on its first element.
 */
export function useRowMarks (props: { index: number, ariaIndex: number }, isCustom: () => boolean): () => Record<string, number> {
  const instance = getCurrentInstance()!
  const marks = (): Record<string, number> => ({ 'data-index': props.index, 'aria-rowindex': props.ariaIndex, tabindex: -1 })

  function mark (): void {
    const element = isCustom() ? firstElement(instance.subTree) : undefined
    if (!element) return
    for (const [name, value] of Object.entries(marks())) {
      if (name !== 'tabindex' || !element.hasAttribute(name)) element.setAttribute(name, String(value))
    }
  }
  if (isCustom()) onMounted(mark)
  onUpdated(mark)

  return marks
}
