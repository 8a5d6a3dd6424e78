/** Tests of terms, their evaluation, their encoding for the solver, and the searches for counterexamples. */
package dev.unstuck.tests.data;
