/** Installs the update site, the archives and a clone as a user would, and gives each its main job. */
package dev.unstuck.install.tests;
