import { installWithNpm } from '../guides/installs.js'
import { testRecipes } from '../guides/recipes.js'
import { pack } from './consumer.js'

const tarball = await pack()

testRecipes({ install: installWithNpm, strana: tarball })
