/** Takes a model's layout file along when the model is renamed or moved in the workspace. */
package dev.unstuck.diagram.refactoring;
