/** Sizes in a plain ZIP file have 32 bits. */
const MAX_SIZE = 2 ** 32 - 1
/** In UTF-8, for one code unit. */
const MAX_BYTES = 3
const GZIP_HEAD = 10
const GZIP_TAIL = 8
/** Version 2.0 of the format, no flags, deflate, and 1 January 1980. */
const COMMON_FIELDS = [20, 0, 8, 0, 33]

export interface PackedFile {
  name: string
  data: Blob
  checksum: number
  size: number
}

/** Packs a text as it comes, with the browser's own deflate. Its gzip stream ends in the checksum that a ZIP file needs too. */
export async function pack (name: string, texts: AsyncIterable<string> | Iterable<string>): Promise<PackedFile> {
  const { readable, writable } = new CompressionStream('gzip')
  const writer = writable.getWriter()
  const packing = new Response(readable).blob()
  const encoder = new TextEncoder()
  // One buffer for all parts, as a million rows would otherwise leave half a gigabyte to collect.
  let buffer = new Uint8Array()
  let size = 0
  try {
    for await (const text of texts) {
      if (buffer.length < text.length * MAX_BYTES) buffer = new Uint8Array(2 * text.length * MAX_BYTES)
      const bytes = buffer.subarray(0, encoder.encodeInto(text, buffer).written)
      size += bytes.length
      if (size > MAX_SIZE) throw new RangeError('A sheet can hold at most 4 GB. Export fewer rows or columns.')
      await writer.write(bytes)
    }
    await writer.close()
  } catch (error) {
    await Promise.allSettled([writer.abort(), packing])
    throw error
  }
  const gzip = await packing
  const checksum = new DataView(await gzip.slice(-GZIP_TAIL).arrayBuffer()).getUint32(0, true)
  return { name, data: gzip.slice(GZIP_HEAD, -GZIP_TAIL), checksum, size }
}

/** A number of 32 bits as two of 16, the low one first. */
const long = (number: number): number[] => [number % 0x10000, Math.floor(number / 0x10000)]

const record = (words: number[]): Blob =>
  new Blob([Uint8Array.from(words.flatMap(word => [word % 0x100, Math.floor(word / 0x100)]))])

/** A ZIP file of files whose names are ASCII. */
export function zip (files: PackedFile[], type: string): Blob {
  const entries: Blob[] = []
  const listing: BlobPart[] = []
  let offset = 0
  for (const { name, data, checksum, size } of files) {
    const facts = [...COMMON_FIELDS, ...long(checksum), ...long(data.size), ...long(size), name.length, 0]
    const entry = new Blob([record([...long(0x04034B50), ...facts]), name, data])
    listing.push(record([...long(0x02014B50), 20, ...facts, 0, 0, 0, ...long(0), ...long(offset)]), name)
    entries.push(entry)
    offset += entry.size
  }
  const directory = new Blob(listing)
  const end = record([...long(0x06054B50), 0, 0, files.length, files.length, ...long(directory.size), ...long(offset), 0])
  return new Blob([...entries, directory, end], { type })
}
