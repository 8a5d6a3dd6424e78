/** Model files as Sirius sees them: an outline that follows the text, which is all that is ever saved. */
package dev.unstuck.sirius.resource;
