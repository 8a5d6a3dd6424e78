/**
 * The one small core that every component lowers to, and all that an engine ever sees: parts with control locations,
 * and steps that move one or more of them at once. The product of the parts' locations is never built.
 */
package dev.unstuck.semantics.system;
