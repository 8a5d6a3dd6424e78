/**
 * The verifier in a process of its own. Z3 can hang past its time limit or crash its JVM, so the IDE and the language
 * server never load it: they talk to a warm worker that they can kill.
 */
package dev.unstuck.verify.worker;
