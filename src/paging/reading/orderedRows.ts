interface Node<T> {
  id: unknown
  row: T
  next?: Node<T>
}

/** Rows pieced together from runs that overlap. Each id is held once, behind the row that it first followed. */
export class OrderedRows<T> {
  private readonly head: Partial<Node<T>> = {}
  private readonly nodes = new Map<unknown, Node<T>>()
  /** Where a run goes that starts with an unknown row. */
  private last = this.head

  get size (): number {
    return this.nodes.size
  }

  /** The id that the latest run ended with. */
  get lastId (): unknown {
    return this.last.id
  }

  has (id: unknown): boolean {
    return this.nodes.has(id)
  }

  /** The next run is the start of the list. */
  rewind (): void {
    this.last = this.head
  }

  add (run: Iterable<[id: unknown, row: T]>): void {
    for (const [id, row] of run) {
      let node = this.nodes.get(id)
      if (!node) {
        node = { id, row, next: this.last.next }
        this.last.next = node
        this.nodes.set(id, node)
      }
      node.row = row
      this.last = node
    }
  }

  * entries (): Generator<[id: unknown, row: T]> {
    for (let node = this.head.next; node; node = node.next) yield [node.id, node.row]
  }

  hasSameIds (other: OrderedRows<T>): boolean {
    if (this.size !== other.size) return false
    const others = other.entries()
    for (const [id] of this.entries()) if (others.next().value?.[0] !== id) return false
    return true
  }
}
