// A page with its history and autosave, and the things that a learner or an author does on it.
import { withVectors } from '../../../document/setEdits'
import { vectorAt } from '../../../document/vectorSet'
import { startExplorer } from '../../../state/createExplorer'
import { edit } from '../../../state/edits'
import { testBrowser } from '../../../testing/explorers'
import { idle, SavingTab } from '../../../testing/tabs'

class LessonPage extends SavingTab {
  get state() {
    return this.explorer.getState()
  }

  get code() {
    return this.state.registry.code.lessons
  }

  async load() {
    await super.load()
    startExplorer(this.explorer)
    // The lessons' code is loaded, and then the set is solved.
    await idle(this.browser)
    await idle(this.browser)
    return this
  }

  vector(number) {
    return vectorAt(this.set, number - 1)
  }

  move(number, values) {
    edit(this.explorer, withVectors(this.set, [[number - 1, { values }]]))
    this.browser.clock.advance(400)
  }

  /** Presses the button of the latest notice. */
  bringBack() {
    this.state.notices.at(-1).action.run()
    this.browser.clock.advance(400)
  }
}

export const openLessonPage = (hash, browser = testBrowser()) => new LessonPage(browser, hash).load()
