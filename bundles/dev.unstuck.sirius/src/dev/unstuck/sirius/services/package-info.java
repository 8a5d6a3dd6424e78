/** The Java services that the viewpoint names. They run without Sirius, and leave the work to the edit bundle. */
package dev.unstuck.sirius.services;
