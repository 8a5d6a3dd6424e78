/** The verifier as its callers see it: from source text to results, in this process and in a worker. */
package dev.unstuck.tests.verify;
