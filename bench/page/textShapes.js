import { noise } from './data.js'

const below = (limit, index, salt) => Math.floor(noise(index, salt) * limit)
const pick = (list, index, salt) => list[below(list.length, index, salt)]

const STATUSES = ['paid', 'open', 'shipped', 'cancelled']
const DESSERTS = ['Tart', 'Eclair', 'Cupcake', 'Gingerbread', 'Jelly bean', 'Lollipop', 'Honeycomb', 'Donut', 'Sorbet', 'Fudge']
const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove', 'heath', 'islet', 'larch', 'marsh', 'north']
const DOMAINS = ['example.com', 'example.org', 'mail.example.net']
const SURNAMES = [...'王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹']
const FIRST_IDEOGRAPH = 0x4E00
const YEAR = 365 * 86_400_000

const ideograph = (index, salt) => String.fromCharCode(FIRST_IDEOGRAPH + 7 * below(2500, index, salt))

/** The kinds of text that a column holds. Each gives the text of a row from its index. */
export const SHAPES = {
  order: index => `ORD-2026-${String(below(10_000_000, index, 11)).padStart(7, '0')}`,
  instant: index => new Date(Date.UTC(2024, 0, 1) + below(3 * YEAR, index, 11)).toISOString(),
  status: index => pick(STATUSES, index, 11),
  chinese: index => pick(SURNAMES, index, 11) + ideograph(index, 12) + (index % 4 ? ideograph(index, 13) : ''),
  dessert: index => `${pick(DESSERTS, index, 11)} ${index}`,
  email: index => `${pick(WORDS, index, 11)}.${pick(WORDS, index, 12)}${below(10_000, index, 13)}@${pick(DOMAINS, index, 14)}`,
  url: index => `https://shop.example.com/catalogue/products/${pick(WORDS, index, 11)}/${below(1_000_000, index, 12)}`,
}
