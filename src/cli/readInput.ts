import { createReadStream } from 'node:fs'
import { MAX_TEXT_LENGTH, tooMuchText } from '../formats/read/core/sizeLimits'

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
}

/** The bytes of a file, or of standard input for `-`. Stops at the size limit, however much more there is. */
export async function readInput(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let length = 0
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      length += chunk.length
      if (length > MAX_TEXT_LENGTH) break
      chunks.push(chunk)
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Error(`Cannot read ${file}: ${REASONS[code] ?? message}.`)
  }
  if (length > MAX_TEXT_LENGTH) throw tooMuchText()
  return Buffer.concat(chunks)
}
