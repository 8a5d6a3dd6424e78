/** Measures the verifier beside Spin. It is a tool for developers, and is in no feature or archive. */
package dev.unstuck.benchmark;
