/** Tests of the diagram's operations and labels. */
package dev.unstuck.tests.edit;
