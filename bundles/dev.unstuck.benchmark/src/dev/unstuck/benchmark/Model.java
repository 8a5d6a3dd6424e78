package dev.unstuck.benchmark;

import java.io.IOException;
import java.util.Locale;

/** A family at one size. */
record Model(Family family, int size) {
    static final String COMPONENT = "Top";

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
