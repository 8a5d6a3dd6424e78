/**
 * The data language under both notations: sorts, values and first-order terms, with substitution and light
 * simplification. It knows neither the metamodel nor a solver.
 */
package dev.unstuck.semantics.term;
