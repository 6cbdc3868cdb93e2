import { PYTHON } from '../text/comments'

const SAMPLE_LENGTH = 200_000
const NESTED_LISTS = /\[\s*\[[^[\];,]{1,100},[^[\];]*\]\s*,|\b(?:array|[vh]stack|column_stack|concatenate|append)\(/
const EVIDENT = /\b(?:eye|identity|diag|array)\(|IdentityMatrix\[|[(,] ?±|(?:=|<-) *\[[^[\]]*\d[;\n]|^\s*[[{]\s*["[{]/
/** A number, an opener, a closer or a separator. R's row and column labels come first, to be passed over. */
const PIECE =
  /\[\d+,\]|\[,\d+\]|((?<![\w.])\.?\d[\w.*^]*)|([([{]|<(?=[-\d. ]))|([)\]}>])|([,;]|(?<=\d)[ \t]+(?=[-+]?[\d.]))/g

/** Python counts axes from 0, fills by row, and lets two names share their numbers. Nested lists are taken for it. */
export function isPython(text: string): boolean {
  const start = text.slice(0, SAMPLE_LENGTH)
  return !/\[[^[\]\n]*;|\{(?:Float|Int|Rational)|\bc\(/.test(start) && (PYTHON.test(start) || NESTED_LISTS.test(start))
}

/** True if most of the numbers are in lists, tuples or objects rather than on bare lines. */
export function looksLikeCode(text: string): boolean {
  const start = text.slice(0, SAMPLE_LENGTH)
  // Parentheses that only group a formula are no list.
  const stack = [{ numbers: 0, isList: false }]
  let listed = 0
  for (const { 1: number, 2: opener, 3: closer, 4: separator, index } of `${start}))))))))))`.matchAll(PIECE)) {
    if (opener) stack.push({ numbers: 0, isList: opener !== '(' && !/\w/.test(start[index - 1] ?? '') })
    const closed = closer && stack.length > 1 && stack.pop()
    if (closed && closed.isList) listed += closed.numbers
    else stack.at(-1)!.numbers += closed ? closed.numbers : Number(Boolean(number))
    if (separator) stack.at(-1)!.isList = true
  }
  return stack.length > 1 || listed > stack[0].numbers || (EVIDENT.test(start) && !/=\s*\n\s*-?\d/.test(start))
}
