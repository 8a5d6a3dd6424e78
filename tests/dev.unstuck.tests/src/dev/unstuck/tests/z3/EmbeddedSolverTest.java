package dev.unstuck.tests.z3;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.z3.Version;
import org.junit.jupiter.api.Test;

/** The embedded Z3 loads with no solver installed. */
class EmbeddedSolverTest {
    @Test
    void loadsTheVersionThatNamesItsCache() {
        assertEquals("4.14.1", Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild());
    }
}
