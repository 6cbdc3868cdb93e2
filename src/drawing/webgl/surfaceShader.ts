// The shaders of the sphere's surface, or in 2D of the disc: its lighting, heat map, covering caps and tinted caps.
import { COVERING_OPACITY, FIELD_INNER_RADIUS, HEAT_BANDS, SHADING } from '../model/palette'

export const VERTEX = /* glsl */ `
  attribute vec3 site;
  varying vec2 spot;
  varying vec3 nearest;
  void main() {
    spot = position.xy;
    nearest = toView(site);
    gl_Position = toClip(vec3(spot, 0.0));
  }
`

// In an orthographic view each pixel gives an exact point u of the sphere, and in the Voronoi cell of d, h(u) is just u·d.
// So the cost of a pixel does not grow with the set.
export const FRAGMENT = /* glsl */ `
  uniform vec3 lit, shade, guide, page, low, high, covered;
  uniform vec4 cap, tint, secondCap, secondTint;
  uniform float lowest, coveringCosine;
  varying vec2 spot;
  varying vec3 nearest;
  const float BANDS = ${HEAT_BANDS.toFixed(1)};

  // How many device pixels there are to where a quantity is zero, with its sign.
  float pixelsTo(float quantity) { return quantity / max(fwidth(quantity), 1e-7); }
  float within(float quantity) { return clamp(pixelsTo(quantity) + 0.5, 0.0, 1.0); }

  // The share of the shade at a spot. It is the radial gradient of the flat figure, so that either can replace the other.
  float shadeAt(vec2 spot) {
    const vec2 FOCUS = vec2(${SHADING.focus.join()}) * vec2(1.0, -1.0);
    const vec2 INNER = vec2(${SHADING.stops[0].join()}), OUTER = vec2(${SHADING.stops[1].join()});
    vec2 fromFocus = spot - FOCUS;
    float along = dot(fromFocus, FOCUS), rest = 1.0 - dot(FOCUS, FOCUS);
    float t = (along + sqrt(along * along + rest * dot(fromFocus, fromFocus))) / rest;
    // The gradient steepens from stop to stop, so it is the highest of its three straight pieces.
    float middle = mix(INNER.y, OUTER.y, (t - INNER.x) / (OUTER.x - INNER.x));
    return max(t * INNER.y / INNER.x, max(middle, mix(OUTER.y, 1.0, (t - OUTER.x) / (1.0 - OUTER.x))));
  }

  // A cap is its centre and its cosine.
  vec3 tinted(vec3 colour, vec3 u, vec4 cap, vec4 tint) {
    float hatch = isFlat ? 0.0 : hatching(spot);
    float aside = dot(u.xy, cap.xy) - cap.w, deep = u.z * cap.z;
    return mix(colour, tint.rgb, tint.a * (within(aside + deep) + hatch * step(deep, aside)));
  }

  void main() {
    float fromMiddle = length(spot);
    vec3 u = isFlat ? vec3(spot / max(fromMiddle, 1e-6), 0.0) : vec3(spot, sqrt(max(0.0, 1.0 - dot(spot, spot))));
    vec3 colour = isFlat ? lit : mix(lit, shade, shadeAt(spot));
    float h = dot(u, nearest);
    float inField = isFlat ? cover((fromMiddle - ${FIELD_INNER_RADIUS}) / pixel) : 1.0;

    #ifdef HEAT
      float level = BANDS * (h - lowest) / (1.0 - lowest);
      float toContour = abs(level - clamp(floor(level + 0.5), 1.0, BANDS - 1.0)) / max(fwidth(level), 1e-6);
      vec3 band = mix(low, high, clamp(floor(level), 0.0, BANDS - 1.0) / (BANDS - 1.0));
      colour = mix(colour, mix(band, guide, 0.36 * clamp(1.1 - 1.1 * toContour, 0.0, 1.0)), inField);
    #endif

    #ifdef COVERING
      float inside = pixelsTo(h - coveringCosine);
      float shore = 0.8 * clamp(0.3 + 0.7 * pixelRatio - abs(inside), 0.0, 1.0);
      colour = mix(colour, covered, inField * max(shore, ${COVERING_OPACITY} * clamp(inside + 0.5, 0.0, 1.0)));
    #endif

    #ifdef CAP
      colour = tinted(colour, u, cap, tint);
    #endif
    #ifdef SECOND_CAP
      colour = tinted(colour, u, secondCap, secondTint);
    #endif

    float inward = (1.0 - fromMiddle) / pixel;
    colour = mix(colour, guide, 0.85 * cover((isFlat ? 1.0 : 0.6) * emphasis - inward));
    gl_FragColor = vec4(mix(page, colour, cover(inward + 0.7 * emphasis)), 1.0);
  }
`
