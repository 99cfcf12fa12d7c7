import ejs from 'strana/ejs'
import { opener } from './ejs-api.js'

export const open = opener(ejs)
