/** Tests of the builder, the views, the wizards and the text editor, in the real workbench. */
package dev.unstuck.ui.tests.ide;
