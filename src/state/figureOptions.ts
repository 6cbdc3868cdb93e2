import { create } from 'zustand'

/** What an exported figure carries under its picture. */
export const useFigureOptions = create(() => ({ value: true, legend: true }))
