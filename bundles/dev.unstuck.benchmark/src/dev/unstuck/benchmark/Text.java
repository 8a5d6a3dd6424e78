package dev.unstuck.benchmark;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills templates, with ASCII digits in any locale. */
final class Text {
    private Text() {}

    static String of(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    static String repeat(int times, IntFunction<String> piece) {
        return IntStream.range(0, times).mapToObj(piece).collect(Collectors.joining());
    }
}
