package dev.unstuck.cli.command;

import dev.unstuck.verify.api.Request;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option {@code --timeout}. */
final class TimeLimit {
    /** Longer limits mean the same in practice, and would overflow the solver's count of milliseconds. */
    private static final Duration LONGEST = Duration.ofDays(24);

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "The time limit for each result; 30 by default.")
    private Duration value = Request.DEFAULT_TIME_LIMIT;

    Duration value() {
        return value;
    }

    /** Reads a number of seconds, such as {@code 30} or {@code 0.5}. */
    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) == 0) {
                throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
            }
            return Duration.ofMillis((long) Math.min(Math.ceil(Double.parseDouble(text) * 1000), LONGEST.toMillis()));
        }
    }
}
