package dev.unstuck.verify.smt;

/** What a solver says of a formula. */
public enum Answer {
    /** There may be a solution: the model is a guess. */
    SAT,
    /** No meaning that the semantics allows satisfies it. */
    UNSAT,
    UNKNOWN
}
