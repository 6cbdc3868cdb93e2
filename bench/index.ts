import { cpus } from 'node:os'

/** Each section is loaded only when asked for: the drag section needs a browser and the built site. */
const SECTIONS: Record<string, () => Promise<void>> = {
  solver: async () => (await import('./solver/benchSolver')).benchSolver(),
  hard: async () => (await import('./solver/hardSets')).benchHardSets(),
  reader: async () => (await import('./reader')).benchReader(),
  search: async () => (await import('./search')).benchSearch(),
  drag: async () => (await import('./drag')).benchDrag(),
  load: async () => (await import('./load')).benchLoad(),
  records: async () => (await import('./records')).benchRecords(),
  layers: async () => (await import('./layers')).benchLayers(),
  direct: async () => (await import('./direct')).benchDirect(),
  marking: async () => (await import('./marking')).benchMarking(),
  autosave: async () => (await import('./autosave')).benchAutosave(),
}
/** These take minutes each, and run only when named. */
const ON_REQUEST = ['records']

const known = Object.keys(SECTIONS)
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". The sections are ${known.join(', ')}.`)
  process.exit(1)
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`)
const usual = known.filter((name) => !ON_REQUEST.includes(name))
for (const name of asked.length > 0 ? asked : usual) await SECTIONS[name]()
