/** Tests of the command line, its reports and the examples. */
package dev.unstuck.tests.cli;
