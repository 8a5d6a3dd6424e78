/** Tests of the embedded solver's packaging. */
package dev.unstuck.tests.z3;
