import {
  BufferAttribute,
  DynamicDrawUsage,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Sphere,
  type BufferGeometry,
} from 'three'

export function instanced(template: BufferGeometry): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry()
  geometry.index = template.index
  geometry.attributes = template.attributes
  return geometry
}

/**
 * Room for `count` items in each named attribute, to be filled before the next frame. Buffers are reused and only
 * grow, so a drag allocates nothing on the graphics card.
 */
export function reserve<Name extends string>(
  geometry: BufferGeometry,
  count: number,
  itemSizes: Record<Name, number>,
): Record<Name, Float32Array> {
  const perInstance = geometry instanceof InstancedBufferGeometry
  const arrays = {} as Record<Name, Float32Array>
  for (const name of Object.keys(itemSizes) as Name[]) {
    let attribute = geometry.getAttribute(name) as BufferAttribute | undefined
    if (!attribute || attribute.count < count) {
      // Disposing is the only way to make three free the old buffer and forget its instance count.
      geometry.dispose()
      const array = new Float32Array(Math.max(64, Math.ceil(1.5 * count)) * itemSizes[name])
      attribute = new (perInstance ? InstancedBufferAttribute : BufferAttribute)(array, itemSizes[name])
      geometry.setAttribute(name, attribute.setUsage(DynamicDrawUsage))
    }
    attribute.clearUpdateRanges()
    attribute.addUpdateRange(0, Math.max(1, count) * itemSizes[name])
    attribute.needsUpdate = true
    arrays[name] = attribute.array as Float32Array
  }
  if (perInstance) geometry.instanceCount = count
  else geometry.setDrawRange(0, count)
  geometry.boundingSphere ??= new Sphere()
  return arrays
}
