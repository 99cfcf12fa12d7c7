// The light recipes, on the workspace's packages. test/packages/recipes.test.js installs all of them for real.
import { linkFromWorkspace } from './guides/installs.js'
import { testRecipes } from './guides/recipes.js'

testRecipes({
  install: linkFromWorkspace,
  strana: 'strana',
  except: ['Testing views in Vitest', 'Testing views in Jest', 'Vite and Tailwind'],
})
