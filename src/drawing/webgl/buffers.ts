import { BufferAttribute, DynamicDrawUsage, Sphere, type BufferGeometry } from 'three'

function roomFor(
  geometry: BufferGeometry,
  attribute: BufferAttribute | null | undefined,
  count: number,
  itemSize: number,
  Numbers: Float32ArrayConstructor | Uint32ArrayConstructor,
): BufferAttribute {
  if (!attribute || attribute.count < count) {
    // Disposing is the only way to make three free the old buffer.
    geometry.dispose()
    attribute = new BufferAttribute(new Numbers(Math.max(64, Math.ceil(1.5 * count)) * itemSize), itemSize)
  }
  attribute.setUsage(DynamicDrawUsage).clearUpdateRanges()
  attribute.addUpdateRange(0, Math.max(1, count) * itemSize)
  attribute.needsUpdate = true
  return attribute
}

/**
 * Room for `count` vertices in each named attribute, to be filled before the next frame. Buffers are reused and only
 * grow, so a drag allocates nothing on the graphics card. Nothing is instanced: in software, each instance costs as much
 * as a draw call.
 */
export function reserve<Name extends string>(
  geometry: BufferGeometry,
  count: number,
  itemSizes: Record<Name, number>,
): Record<Name, Float32Array> {
  const arrays = {} as Record<Name, Float32Array>
  for (const name of Object.keys(itemSizes) as Name[]) {
    const attribute = roomFor(
      geometry,
      geometry.getAttribute(name) as BufferAttribute | undefined,
      count,
      itemSizes[name],
      Float32Array,
    )
    geometry.setAttribute(name, attribute)
    arrays[name] = attribute.array as Float32Array
  }
  geometry.setDrawRange(0, count)
  geometry.boundingSphere ??= new Sphere()
  return arrays
}

/** After `reserve`: room for the corners of `count` triangles, as the numbers of vertices. */
export function reserveTriangles(geometry: BufferGeometry, count: number): Uint32Array {
  const index = roomFor(geometry, geometry.index, 3 * count, 1, Uint32Array)
  geometry.setIndex(index).setDrawRange(0, 3 * count)
  return index.array as Uint32Array
}

/** The two triangles of a strip's piece, between the pair of vertices at `first` and the next pair. */
export function writeQuad(corners: Uint32Array, quad: number, first: number): void {
  for (let k = 0; k < 3; k++) {
    corners[6 * quad + k] = first + k
    corners[6 * quad + 3 + k] = first + k + 1
  }
}
