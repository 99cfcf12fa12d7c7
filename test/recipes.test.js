// docs/recipes.md on the workspace's packages. test/packages/recipes.test.js installs for real.
import { linkFromWorkspace } from './guides/installs.js'
import { testRecipes } from './guides/recipes.js'

testRecipes({ install: linkFromWorkspace, strana: 'strana', except: ['Testing views in Jest', 'Vite and Tailwind'] })
