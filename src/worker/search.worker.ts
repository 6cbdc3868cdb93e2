import { serve } from './protocol'
import { search } from './searchJobs'

serve(self, search)
