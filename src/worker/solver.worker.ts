import { analyse } from './analyse'
import { serve } from './protocol'
import { solverHandler } from './solverJobs'
import { tabulate } from './tabulate'

serve(self, solverHandler({ analyse, tabulate }))
