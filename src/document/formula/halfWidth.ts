/** What the keys for a point, a comma, a minus and square brackets give in Japanese and Chinese input methods. */
const PLAIN_SIGNS: Record<string, string | undefined> = {
  '。': '.',
  '、': ',',
  ー: '-',
  '「': '[',
  '」': ']',
  '【': '[',
  '】': ']',
}

/** Those signs, the wide space, and the small, full-width and half-width forms of these and of ASCII. */
const WIDE = new RegExp(`[${Object.keys(PLAIN_SIGNS).join('')}\u3000\ufe50-\ufe66\uff01-\uff64\uff70]`, 'g')

/**
 * The text with an input method's characters replaced by their ASCII forms, one for one, so that every place is kept.
 * Normalising the whole text would also turn x² into x2.
 */
export function halfWidth(text: string): string {
  return text.replace(WIDE, (wide) => {
    const plain = wide.normalize('NFKC')
    return PLAIN_SIGNS[plain] ?? plain
  })
}
