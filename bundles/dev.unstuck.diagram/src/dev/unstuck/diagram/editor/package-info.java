/** The editor as the workbench sees it: two pages over one document, with its outline, properties and navigation. */
package dev.unstuck.diagram.editor;
