import { installWithNpm } from '../guides/installs.js'
import { testTutorial } from '../guides/tutorial.js'

testTutorial(installWithNpm)
