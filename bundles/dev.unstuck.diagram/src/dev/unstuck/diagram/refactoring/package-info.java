/** Takes a model's layout file along when the model is renamed, moved, copied or deleted in the workspace. */
package dev.unstuck.diagram.refactoring;
