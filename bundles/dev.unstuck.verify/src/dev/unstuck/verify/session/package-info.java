/** The verifier in the caller's own process: plans a request's tasks, runs each within its limits, and reuses answers. */
package dev.unstuck.verify.session;
