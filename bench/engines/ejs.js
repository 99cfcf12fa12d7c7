import ejs from 'ejs'
import { opener } from './ejs-api.js'

export const open = opener(ejs)
