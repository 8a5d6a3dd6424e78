/** Tests of the provers, of the checkers that judge their claims, and of the portfolio that runs them. */
package dev.unstuck.tests.proof;
