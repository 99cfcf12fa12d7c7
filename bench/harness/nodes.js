import { execSync } from 'node:child_process'

const summarisedMajors = [20, 24]

export const majorOf = (version) => Number.parseInt(version, 10)

export const thisNode = { version: process.versions.node, execPath: process.execPath }

function fromRegistry(major) {
  const printed = execSync(`npx -y -p node@${major} -c "node -p process.versions.node && node -p process.execPath"`, {
    encoding: 'utf8',
  })
  const [version, execPath] = printed.trim().split(/\r?\n/).slice(-2)
  if (majorOf(version) !== major) throw new Error(`npx gave Node ${version} for node@${major}`)
  return { version, execPath }
}

/** The Nodes that the manual's summary has a column for. */
export const summarisedNodes = () =>
  summarisedMajors.map((major) => (major === majorOf(thisNode.version) ? thisNode : fromRegistry(major)))
