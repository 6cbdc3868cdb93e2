// Turns the arcs of the spherical Voronoi diagram into one polygon for each vector, for the layers that colour them.
import { tipsOf } from './shapes'
import type { Subject } from './subject'
import type { Cell, Vec3 } from './types'
import { combine3, frameAround, pointAt, scale3, unit3 } from '../../math/vec3'
import { bearingIn } from '../../math/widestGap'

type Geometry = NonNullable<Subject['geometry']>

/** The cell of a set with one direction: the whole sphere, but for a tiny square about the opposite point. */
function onlyCell(site: Vec3): Cell {
  const [a, b] = frameAround(site)
  const corners = [a, b, scale3(a, -1), scale3(b, -1)].map((aside) => unit3(combine3(-1, site, 1e-3, aside)))
  return { site, corners, neighbours: [] }
}

function findCells({ units, voronoi: { arcs } }: Geometry): Cell[] {
  const tips = tipsOf(units)
  const sites = Array.from({ length: units.size }, (_, index) => pointAt(tips, index))
  if (arcs.length === 0) return sites.slice(0, 1).map(onlyCell)
  const sides = sites.map((): { start: Vec3; neighbour: Vec3; bearing: number }[] => [])
  const frames = sites.map(frameAround)
  const add = (own: number, other: number, start: Vec3): void => {
    const bearing = bearingIn(frames[own], start)
    sides[own].push({ start, neighbour: sites[other], bearing })
  }
  for (const arc of arcs) {
    add(arc.sites[0], arc.sites[1], arc.from)
    add(arc.sites[1], arc.sites[0], arc.to)
  }
  // The repeats of a vector are in no arc, and get no cell.
  return sides.flatMap((around, index) => {
    if (around.length === 0) return []
    around.sort((a, b) => a.bearing - b.bearing)
    return {
      site: sites[index],
      corners: around.map(({ start }) => start),
      neighbours: around.map(({ neighbour }) => neighbour),
    }
  })
}

const cache = new WeakMap<Geometry['voronoi'], Cell[]>()

/** The Voronoi cells. They are found once for each answer of the solver, however often the picture is composed. */
export function cellsOf(geometry: Geometry): Cell[] {
  const cells = cache.get(geometry.voronoi) ?? findCells(geometry)
  cache.set(geometry.voronoi, cells)
  return cells
}
