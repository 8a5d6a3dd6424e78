package dev.unstuck.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A family at one size. */
record Model(Family family, int size) {
    static final String COMPONENT = "Top";

    static Model named(String family, String size) throws IOException {
        Optional<Family> known = Stream.of(Family.values())
                .filter(value -> value.name().equalsIgnoreCase(family))
                .findAny();
        if (known.isEmpty() || !size.matches("[1-9][0-9]{0,8}|1000000000")) {
            throw new IOException("a model is ring, pool, fuse, diners or starving, and a size from 1 to 1000000000");
        }
        return new Model(known.get(), Integer.parseInt(size));
    }

    String text() {
        return family.roboChart(size);
    }

    /** A time counts only if it led to the right verdict. */
    void expect(String verdict) throws IOException {
        if (!family.verdict().id().equals(verdict)) {
            throw new IOException(this + " came out " + verdict + ", and should be "
                    + family.verdict().id());
        }
    }

    @Override
    public String toString() {
        return family.name().toLowerCase(Locale.ROOT) + " " + size;
    }
}
