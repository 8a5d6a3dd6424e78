/** The jobs that run the verifier: after each save, and when the user asks. */
package dev.unstuck.builder.run;
