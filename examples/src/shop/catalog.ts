export interface Product {
  /** Names the product's page, and its picture in public/pictures. */
  slug: string
  name: string
  category: string
  /** The colour behind the picture. */
  tint: string
  price: number
  stock: number
  /** How many cups it makes or holds, or 0. */
  cups: number
  summary: string
  details: Record<string, string>
}

export interface Search {
  text: string
  category: string
}

export const categories = ['Tea', 'Teaware', 'Pantry']

export const products: Product[] = [
  {
    slug: 'sencha',
    name: 'Spring Sencha',
    category: 'Tea',
    tint: '#dcefd3',
    price: 9.5,
    stock: 42,
    cups: 30,
    summary: 'A steamed green tea, grassy and sweet.',
    details: { Weight: '100 g', Water: '75 °C', Steep: '1 minute' },
  },
  {
    slug: 'earl-grey',
    name: 'Earl Grey',
    category: 'Tea',
    tint: '#fbf1c4',
    price: 7.8,
    stock: 65,
    cups: 40,
    summary: 'Black tea scented with oil of bergamot.',
    details: { Weight: '100 g', Water: '95 °C', Steep: '4 minutes' },
  },
  {
    slug: 'chamomile',
    name: 'Chamomile',
    category: 'Tea',
    tint: '#e4e6fa',
    price: 6.2,
    stock: 3,
    cups: 25,
    summary: 'Whole flowers for a quiet evening cup.',
    details: { Weight: '50 g', Water: '100 °C', Steep: '5 minutes' },
  },
  {
    slug: 'mint-nettle',
    name: 'Mint & Nettle',
    category: 'Tea',
    tint: '#d5f0e8',
    price: 5.9,
    stock: 28,
    cups: 30,
    summary: 'A bright herbal tea, good hot or iced.',
    details: { Weight: '60 g', Water: '100 °C', Steep: '5 minutes' },
  },
  {
    slug: 'teapot',
    name: 'Porcelain Teapot',
    category: 'Teaware',
    tint: '#d9e9f8',
    price: 38,
    stock: 12,
    cups: 4,
    summary: 'Holds four cups and pours without a drip.',
    details: { Volume: '900 ml', Strainer: 'Steel mesh', Care: 'Dishwasher safe' },
  },
  {
    slug: 'cup',
    name: 'Breakfast Cup',
    category: 'Teaware',
    tint: '#f1e2d6',
    price: 14,
    stock: 0,
    cups: 1,
    summary: 'A wide stoneware cup with its own saucer.',
    details: { Volume: '350 ml', Glaze: 'Warm white', Care: 'Dishwasher safe' },
  },
  {
    slug: 'honey',
    name: 'Heather Honey',
    category: 'Pantry',
    tint: '#fde3c0',
    price: 8.4,
    stock: 19,
    cups: 0,
    summary: 'Thick, dark and a little bitter.',
    details: { Weight: '340 g', Storage: 'At room temperature' },
  },
  {
    slug: 'biscuits',
    name: 'Oat Biscuits',
    category: 'Pantry',
    tint: '#f9dfdf',
    price: 4.5,
    stock: 54,
    cups: 0,
    summary: 'Sturdy enough to dunk twice in your tea.',
    details: { Weight: '200 g', Contains: 'Oats, wheat, butter' },
  },
]

export function findProduct(slug: string) {
  return products.find((product) => product.slug === slug)
}

export function searchProducts({ text = '', category = '' }: Partial<Search>) {
  const mentionsText = ({ name, summary }: Product) =>
    [name, summary].some((field) => field.toLowerCase().includes(text.toLowerCase()))
  return products.filter((product) => (!category || product.category === category) && mentionsText(product))
}
