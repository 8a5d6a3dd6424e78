/** Evaluates terms on concrete values under one interpretation. It never guesses: what it cannot tell, it says so. */
package dev.unstuck.semantics.eval;
