package dev.unstuck.language.editor;

import java.util.BitSet;
import java.util.List;

/** Something that guards test, with its values divided into numbered cases. Each is equal only to itself. */
interface Subject {

    /** The cases that some value falls in. The caller may change the set. */
    BitSet possible();

    /** Formulas of which one holds exactly in the given cases. */
    List<String> write(BitSet cases);

    /** A subject whose cases can each be written down, as those of an enumeration or a condition can. */
    final class Listed implements Subject {
        private final List<String> holds;
        private final List<String> fails;

        Listed(List<String> holds, List<String> fails) {
            this.holds = holds;
            this.fails = fails;
        }

        @Override
        public BitSet possible() {
            BitSet all = new BitSet();
            all.set(0, holds.size());
            return all;
        }

        @Override
        public List<String> write(BitSet cases) {
            boolean allButOne = cases.cardinality() > 1 && cases.cardinality() == holds.size() - 1;
            return allButOne
                    ? List.of(fails.get(cases.nextClearBit(0)))
                    : cases.stream().mapToObj(holds::get).toList();
        }
    }
}
