import type { UnitSet } from '../types'

export type RealFunction = (x: readonly number[]) => number

export interface Objective {
  f: RealFunction
  /** Undefined at a kink. */
  gradient: (x: readonly number[]) => number[] | undefined
  /** L, where ∇f is L-Lipschitz everywhere. */
  lipschitz?: number
  minimum?: { x: number[]; value: number }
}

/** Departures from the default rule. */
export interface Rules {
  /** A poll ends at its first improvement. */
  opportunistic?: boolean
  /** A success doubles Δ. */
  doubling?: boolean
  /** Turns the set anew for each poll. */
  turnSeed?: number
}

export interface Problem extends Rules {
  units: UnitSet
  objective: Objective
  start: number[]
  delta: number
}

/** Where the search stands before a poll, and what that poll finds. */
export interface Poll {
  x: number[]
  /** f(x), or Infinity at a start where f is not finite. */
  value: number
  delta: number
  /** Spent before this poll. */
  evaluations: number
  /** The index of the vector along which the search moves, or −1 if the poll fails. */
  chosen: number
  /** How many points it tries, and at how many of them f is not finite. */
  tried: number
  notFinite: number
}

/**
 * Δ has vanished in the first four: at a minimum, with a lower point nearby, where f is constant up to rounding, or with
 * none of these known. In the others f seems to have no floor, x has grown too large, or the polls have run out.
 */
export type Ending = 'converged' | 'stalled' | 'flat' | 'undecided' | 'unbounded' | 'out-of-range' | 'limit'
