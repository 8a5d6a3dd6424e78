/** Xtext's language server over our editor services, with verdicts as diagnostics. */
package dev.unstuck.cli.lsp;
