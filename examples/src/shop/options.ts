import type { Services } from './dashboard.js'
import type { StockReport } from './warehouses.js'

/** What either app can be built with. Tests pass their own services and log. */
export interface ShopOptions {
  stockReports?: () => AsyncIterable<StockReport>
  dashboard?: Services
  logError?: (stack: string | undefined) => void
  dev?: boolean
}
