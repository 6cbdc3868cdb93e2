import { expect, test } from 'vitest'
import { textToTex, verbatimToTex } from './textToTex'

test.each([
  ['worst direction $u^*$', 'worst direction $u^{*}$'],
  ['$θω−∇45°$', '$\\theta \\omega -\\nabla 45{}^{\\circ}$'],
  ['$1.20e−5 ≤ cm ≤ 0.3$', '$1.20\\times10^{-5}\\le \\mathrm{cm}\\le 0.3$'],
  ['basis {2,4}: $γ_B$, 5% at 90°', 'basis $\\{$2,4$\\}$: $\\gamma _{B}$, 5$\\%$ at 90${}^{\\circ}$'],
  ['**$d_{12}$ wins**', '\\textbf{$d_{12}$ wins}'],
  ['$max p̊_B = 1/√n^{a_i}$', '$\\max \\mathring{p}_{B}=1/\\sqrt{n}^{a_{i}}$'],
  ['$0.7\u2009d_1/‖d_1‖$', '$0.7\\,d_{1}/\\|d_{1}\\|$'],
  ['A point’s angle', "A point's angle"],
  ['\\input é', '$\\backslash $input $?$'],
])('%s in TeX', (text, expected) => expect(textToTex(text)).toBe(expected))

test.each([
  ['x^2 - 1', 'x\\textasciicircum{}2 ${-}$ 1'],
  ['½x₁²', '${\\frac{1}{2}}$x${{}_{1}}$${{}^{2}}$'],
  ['$\\a{%', '${\\$}$${\\backslash }$a${\\{}$${\\%}$'],
])('the typed %s in TeX', (text, expected) => expect(verbatimToTex(text)).toBe(expected))
