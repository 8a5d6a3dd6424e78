package dev.unstuck.cli.command;

import dev.unstuck.verify.api.Scope;
import picocli.CommandLine.Command;

/** {@code unstuck assert}. */
@Command(name = "assert", description = "Check what the project's .assertions and .contracts files claim.")
final class AssertCommand extends ProvingCommand {
    @Override
    Scope scope() {
        return Scope.CLAIMS;
    }

    @Override
    String nothingFound() {
        return "There is no assertion or contract to check here.";
    }
}
