// Tells the explorer's own files from other text by their start, so that a damaged one still goes to its own reader,
// which says what is wrong with it.

const isJsonObject = (text: string): boolean => /^\s*\{/.test(text)

export const looksLikeDocument = (text: string): boolean =>
  isJsonObject(text) && /"format"\s*:\s*"cosine-measure"/.test(text)

export const looksLikeAnswers = (text: string): boolean =>
  isJsonObject(text) && /"format"\s*:\s*"cosine-measure-answers"/.test(text)

/** A file of answers may pass this test too, so that must be tried first. */
export const looksLikeLesson = (text: string): boolean =>
  isJsonObject(text) && /"format"\s*:\s*"cosine-measure-lesson"|"scene"\s*:\s*"#?v=/.test(text)
