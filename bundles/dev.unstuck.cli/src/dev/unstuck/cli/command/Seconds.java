package dev.unstuck.cli.command;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit, such as {@code 30} or {@code 0.5}. */
final class Seconds implements ITypeConverter<Duration> {
    /** Longer limits mean the same in practice, and would overflow a deadline in nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(24);

    @Override
    public Duration convert(String text) {
        if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) == 0) {
            throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
        }
        return Duration.ofMillis((long) Math.min(Math.ceil(Double.parseDouble(text) * 1000), LONGEST.toMillis()));
    }
}
