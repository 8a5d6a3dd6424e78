/** What each name means: the members of a context, the declarations a file can see, and the linker. */
package dev.unstuck.language.scope;
