/** The algebra of reactive programs, on seeded random programs. */
package dev.unstuck.tests.program;
