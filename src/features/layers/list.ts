// The list of layers. A new layer is one file in this folder, and one line here.
export { caps } from './caps'
export { heat } from './heat'
export { hull } from './hull'
export { probe } from './probe'
export { span } from './span'
export { voronoi } from './voronoi'
