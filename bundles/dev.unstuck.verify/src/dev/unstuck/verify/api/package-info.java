/** What the command line, the IDE and the language server ask of the verifier, and what they get back. */
package dev.unstuck.verify.api;
