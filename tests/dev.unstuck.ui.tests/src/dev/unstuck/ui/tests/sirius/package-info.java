/** Tests of the Sirius viewpoint, its resource and its services. Sirius itself is not installed here. */
package dev.unstuck.ui.tests.sirius;
