/** Starts the id of an object, so that no text is taken for one. */
const OBJECT_ID = '\0'
/** A getter may make a new object for ever, as `negated` does. Below this many getters, only primitives are read. */
const MAX_GETTER_DEPTH = 3

type Members = Record<PropertyKey, unknown>
type Field = [name: string | symbol, value: unknown]

/** The state of one walk through a value. */
interface Walk {
  functionKey: (value: object) => string
  parents: object[]
  getterDepth: number
}

const isObject = (value: unknown): value is Members => typeof value === 'object' && value !== null

/** An object literal or a dictionary, also one from another frame. */
export function isPlainObject (value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
    || (Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object')
}

/** Vue's `toRaw`, without Vue. Private fields cannot be read through a proxy. */
export function withoutProxy<T> (value: T): T {
  const raw = isObject(value) ? value.__v_raw : undefined
  return raw ? withoutProxy(raw as T) : value
}

const objectNumbers = new WeakMap<object, number>()
/** Not every browser lets a `WeakMap` hold symbols. */
const symbolNumbers = new Map<symbol, number>()
let lastNumber = 0

/** A key that only this very object, function or symbol has. */
export function identityKey (value: object | symbol): string {
  const numbers = (typeof value === 'symbol' ? symbolNumbers : objectNumbers) as Map<unknown, number>
  if (!numbers.has(value)) numbers.set(value, ++lastNumber)
  return `#${numbers.get(value)}`
}

/** Undefined if the member throws, as one does that needs a private field which the object lacks. */
export function readMember (object: Members, name: string): unknown {
  try {
    const member = object[name]
    const isConversion = name === 'toJSON' || name === 'toString' || name === 'valueOf'
    return isConversion && typeof member === 'function' ? member.call(object) : member
  } catch {
    return undefined
  }
}

export function gettersOf (object: object): string[] {
  const names = new Set<string>()
  for (let owner = Object.getPrototypeOf(object); owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name !== '__proto__' && Object.getOwnPropertyDescriptor(owner, name)?.get) names.add(name)
    }
  }
  return [...names]
}

/**
 * What an object tells through `valueOf`, `toString` and its getters, beyond its fields. A member that gives a copy of
 * the fields the same answer only repeats them, or is a constant.
 */
function hiddenFieldsOf (object: Members, fields: Field[]): Field[] {
  const data = Object.fromEntries(fields.filter(([, value]) => typeof value !== 'function'))
  const copy = Object.setPrototypeOf(data, Object.getPrototypeOf(object))
  return ['valueOf', 'toString', ...gettersOf(object)].flatMap((name): Field[] => {
    const value = readMember(object, name)
    if (value === undefined || value === object || typeof value === 'function') return []
    const copied = readMember(copy, name)
    const isHidden = copied === undefined || copied === copy || (typeof value === 'string' && value !== copied)
    return isHidden ? [[name, value]] : []
  })
}

/** The symbols of an instance are its library's bookkeeping. Those of a literal are data, as is all that an empty one hides. */
function literalFieldsOf (object: Members): Field[] {
  const names = Reflect.ownKeys(object)
  const listed = names.filter(name => Object.prototype.propertyIsEnumerable.call(object, name))
  return (listed.length > 0 ? listed : names).map(name => [name, object[name]])
}

function fieldsKey (fields: Field[], walk: Walk): string {
  const given = fields.filter(([, value]) => value !== undefined)
  return `{${given.map(([name, value]) => `${keyOf(name, walk)}:${keyOf(value, walk)}`).sort()}}`
}

const itemKeys = (items: unknown, walk: Walk): string[] => Array.from(items as Iterable<unknown>, item => keyOf(item, walk))

const classOf = (object: object): string => Object.getPrototypeOf(object)?.constructor?.name ?? ''

/** A file's getters say nothing of its content, an element is not its attributes, and reading an iterator uses it up. */
function isUnreadable (object: Members): boolean {
  const isIterator = Symbol.iterator in object && typeof object.next === 'function'
  return isIterator || object instanceof Blob || object instanceof EventTarget
}

/** Undefined for any object but a date, a collection or binary data. */
function builtInKey (object: Members, walk: Walk): string | undefined {
  if (object instanceof Date) return `Date(${object.toJSON() ?? 'invalid'})`
  if (object instanceof Set) return `Set(${itemKeys(object, walk).sort()})`
  if (object instanceof Map) return `Map(${itemKeys(object, walk).sort()})`
  if (ArrayBuffer.isView(object)) return `${classOf(object)}(${new Uint8Array(object.buffer, object.byteOffset, object.byteLength)})`
  return classOf(object) === 'ArrayBuffer' ? `ArrayBuffer(${new Uint8Array(object as unknown as ArrayBuffer)})` : undefined
}

/** `toJSON` stands for the whole object, since the fields of a date or an id type hold caches too. */
function instanceKey (object: Members, walk: Walk): string {
  if (isUnreadable(object)) return identityKey(object)
  const json = typeof object.toJSON === 'function' ? readMember(object, 'toJSON') : undefined
  if (json !== undefined && !isObject(json)) return `${classOf(object)}(${keyOf(json, walk)})`
  const jsonKey = json === undefined || json === object ? '{}' : keyOf(json, walk)
  if (jsonKey !== '{}') return jsonKey

  const fields: Field[] = Object.entries(object)
  if (Symbol.iterator in object) return `${classOf(object)}(${itemKeys(object, walk)})${fieldsKey(fields, walk)}`
  const hidden = hiddenFieldsOf(object, fields).filter(([, value]) => walk.getterDepth < MAX_GETTER_DEPTH || !isObject(value))
  if (hidden.length > 0) {
    return classOf(object) + fieldsKey(fields, walk) + fieldsKey(hidden, { ...walk, getterDepth: walk.getterDepth + 1 })
  }
  const hasData = fields.some(([, value]) => typeof value !== 'function')
  return hasData ? fieldsKey(fields, walk) : identityKey(object)
}

/** Reads through `object`, which may be a proxy of `raw`, so that Vue learns what the key depends on. */
function objectKey (object: Members, raw: Members, walk: Walk): string {
  if (Array.isArray(raw)) return `[${itemKeys(object, walk)}]`
  // A proxy unwraps the refs that its object holds.
  if (raw.__v_isRef === true) return keyOf(raw.value, walk)
  if (isPlainObject(raw) && !convertsItself(raw)) return fieldsKey(literalFieldsOf(object), walk)
  const builtIn = builtInKey(object, walk)
  if (builtIn !== undefined) return builtIn
  if (object !== raw) fieldsKey(Object.entries(object), walk)
  return instanceKey(raw, walk)
}

function convertsItself (literal: Members): boolean {
  return ['toJSON', 'toString', 'valueOf'].some(name => Object.hasOwn(literal, name) && typeof literal[name] === 'function')
}

function keyOf (value: unknown, walk: Walk): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return walk.functionKey(value)
  if (typeof value === 'symbol') return identityKey(value)
  if (!isObject(value)) return String(value)

  const raw = withoutProxy(value)
  const { parents } = walk
  if (parents.includes(raw)) return `^${parents.length - parents.indexOf(raw)}`
  parents.push(raw)
  const key = objectKey(value, raw, walk)
  parents.pop()
  return key
}

const anyFunction = (): string => 'f'

/**
 * A string that is equal for values that mean the same: by their fields in any order, their items, their `toJSON`, or
 * what their getters, `valueOf` and `toString` tell. An object that tells nothing is equal only to itself.
 * An undefined field counts as absent. Functions may be written inline, so they are all equal unless `functionKey` is given.
 */
export function valueKey (value: unknown, functionKey: (value: object) => string = anyFunction): string {
  return keyOf(value, { functionKey, parents: [], getterDepth: 0 })
}

/** A value as the key of a Map: objects are compared by what they mean, and null is no id at all. An id is its own id. */
export function toId (value: unknown): unknown {
  return value && typeof value === 'object' ? OBJECT_ID + valueKey(value) : value ?? undefined
}

/** An id for a message, from the value itself or from what `toId` made of it. */
export function idText (id: unknown): string {
  if (typeof id === 'symbol') return String(id)
  return typeof id === 'string' && id.startsWith(OBJECT_ID) ? id.slice(OBJECT_ID.length) : valueKey(id)
}

/** Equal for values that name the same option. An id from a URL is a string, so `"87"` names 87. */
export const optionKey = (value: unknown): string => String(Object(value) === value ? toId(value) : value)
