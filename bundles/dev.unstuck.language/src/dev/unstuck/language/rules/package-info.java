/** Well-formedness: the paper's rules WF1 to WF5, and RoboChart's own, split by what they are about. */
package dev.unstuck.language.rules;
