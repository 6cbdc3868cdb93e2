import { answerFileRequest } from './fileJobs'
import { serve } from './protocol'

serve(self, answerFileRequest)
