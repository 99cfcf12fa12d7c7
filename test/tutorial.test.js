// The quick run. test/packages/tutorial.test.js installs for real.
import { linkFromWorkspace } from './guides/installs.js'
import { testTutorial } from './guides/tutorial.js'

testTutorial(linkFromWorkspace)
