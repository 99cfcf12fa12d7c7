import { fileURLToPath } from 'node:url'
import flash from 'connect-flash'
import { csrfSync } from 'csrf-sync'
import express from 'express'
import layouts from 'express-ejs-layouts'
import session from 'express-session'
import mongoose from 'mongoose'
import { configure, withOptions } from 'strana/express'

const { ObjectId, Decimal128 } = mongoose.Schema.Types
export const id = (number) => String(number).padStart(24, '0')

const userSchema = new mongoose.Schema({ name: String, favourites: [ObjectId] })
userSchema.method('can', function (action, recipe) {
  return action === 'edit' && recipe.author.equals(this)
})
const User = mongoose.model('User', userSchema)

const recipeSchema = new mongoose.Schema({
  title: { type: String, required: true },
  notes: String,
  cost: Decimal128,
  serves: { type: Number, min: 1 },
  tags: [String],
  author: { type: ObjectId, ref: 'User' },
  source: { book: String, page: Number },
  nutrition: { type: Map, of: Number },
  ingredients: [{ name: String, grams: Number }],
  createdAt: Date,
  cookedAt: Date,
})
recipeSchema.virtual('url').get(function () {
  return `/recipes/${this.id}`
})
const Recipe = mongoose.model('Recipe', recipeSchema)

const ada = new User({ _id: id(1), name: "Ada O'Neil", favourites: [id(11)] })
const recipes = [
  new Recipe({
    _id: id(11),
    title: 'Mac & cheese',
    notes: 'Bake <hot>.\nStir.',
    cost: '4.50',
    serves: 2,
    tags: ['pasta', 'quick & easy'],
    author: ada,
    source: { book: 'Basics', page: 12 },
    nutrition: { fat: 20, salt: 1.5 },
    ingredients: [{ _id: id(21), name: 'Macaroni', grams: 201 }],
    createdAt: '2026-03-01T14:05:00Z',
    cookedAt: '2026-03-04T19:00:00Z',
  }),
  new Recipe({ _id: id(12), title: 'Toast', cost: '0.00', author: new User({ _id: id(2), name: 'Bo' }), createdAt: 0 }),
]

/** One app, with the views in `ejs` or their port in `strana`. */
export function buildCookbook(engine) {
  const app = express()
  const root = fileURLToPath(new URL(engine, import.meta.url))
  if (engine === 'ejs') app.set('view engine', 'ejs').set('views', root).set('layout extractScripts', true).use(layouts)
  else configure(app, { root, layout: 'layout', timeZone: 'UTC', globals: { now: () => new Date() } })
  const bare = (data) => (engine === 'ejs' ? { ...data, layout: false } : withOptions(data, { layout: false }))

  app.use(express.urlencoded(), session({ secret: 'test', resave: false, saveUninitialized: false }), flash())
  app.use(csrfSync({ getTokenFromRequest: (req) => req.body._csrf }).csrfSynchronisedProtection)
  app.use((req, res, next) => {
    const { csrfToken, path, query } = req
    Object.assign(res.locals, { user: query.guest ? undefined : ada, messages: req.flash(), csrfToken, path, query })
    next()
  })

  const recipeFor = (req) => recipes.find((recipe) => recipe.id === req.params.id)
  app.get('/print', (_req, res) => res.render('recipes/index', bare({ recipes })))
  app.get('/recipes', (_req, res) => res.render('recipes/index', { title: 'Recipes', recipes }))
  app.get('/recipes/new', (_req, res) => res.render('recipes/form', { recipe: new Recipe() }))
  app.get('/recipes/:id', (req, res) => res.render('recipes/show', { recipe: recipeFor(req) }))
  app.get('/recipes/:id/edit', (req, res) => res.render('recipes/form', { recipe: recipeFor(req) }))
  app.post('/recipes', async (req, res) => {
    const recipe = new Recipe(req.body)
    const failure = await recipe.validate().catch((error) => error)
    if (failure) return res.status(422).render('recipes/form', { recipe, errors: failure.errors })
    req.flash('success', `Saved "${recipe.title}"`)
    res.redirect('/recipes')
  })
  return app
}
