/**
 * Reactive programs and their laws, after Foster, Baxter, Cavalcanti, Miyazawa and Woodcock, "Automating Verification
 * of State Machines with Reactive Designs and Isabelle/UTP" (FACS 2018).
 */
package dev.unstuck.semantics.program;
