import type { ComponentType } from 'react'
import { create } from 'zustand'

/** A tab may put a plot of its own on the stage, beside a smaller scene, and give the sentence above both. */
export const useStagePlot = create<{ Plot?: ComponentType; Sentence?: ComponentType }>(() => ({}))
