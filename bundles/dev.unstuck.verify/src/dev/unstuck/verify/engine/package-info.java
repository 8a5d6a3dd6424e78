/**
 * What every engine is given and what it may answer. An answer is only a claim: the portfolio hands it to a checker
 * before anyone believes it.
 */
package dev.unstuck.verify.engine;
