/** Gives the types and expressions of a checked model their meaning, as sorts and terms. */
package dev.unstuck.semantics.expression;
