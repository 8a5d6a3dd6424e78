package dev.unstuck.semantics.term;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lists the values of finite sorts. */
public final class Inhabitants {
    private static final int MAX_SET_ELEMENTS = 20;

    private final int limit;
    private final Function<Sort.Abstract, OptionalInt> carriers;

    private Inhabitants(int limit, Function<Sort.Abstract, OptionalInt> carriers) {
        this.limit = limit;
        this.carriers = carriers;
    }

    /** All values of the sort, if under every interpretation they are these and there are at most so many. */
    public static Optional<List<Value>> of(Sort sort, int limit) {
        return of(sort, limit, type -> OptionalInt.empty());
    }

    /** All values of the sort, given the sizes of carriers, if there are at most so many. */
    public static Optional<List<Value>> of(Sort sort, int limit, Function<Sort.Abstract, OptionalInt> carriers) {
        return new Inhabitants(limit, carriers).list(sort);
    }

    private Optional<List<Value>> list(Sort sort) {
        Optional<List<Value>> values = Optional.empty();
        if (sort == Sort.BOOLEAN) {
            values = Optional.of(List.of(Terms.FALSE, Terms.TRUE));
        } else if (sort instanceof Sort.Abstract type) {
            values = carriers.apply(type).stream()
                    .mapToObj(size -> IntStream.range(0, size)
                            .<Value>mapToObj(index -> new Value.Element(type, index))
                            .toList())
                    .findAny();
        } else if (sort instanceof Sort.Data data) {
            values = constructed(data);
        } else if (sort instanceof Sort.SetOf set) {
            values = list(set.element()).flatMap(elements -> subsets(set, elements));
        }
        return values.filter(all -> all.size() <= limit);
    }

    private Optional<List<Value>> constructed(Sort.Data sort) {
        List<Value> values = new ArrayList<>();
        for (int variant = 0; variant < sort.variants().size(); variant++) {
            List<List<Value>> columns = new ArrayList<>();
            long count = 1;
            for (Sort component : sort.variants().get(variant).components()) {
                Optional<List<Value>> column = list(component);
                count *= column.map(List::size).orElse(0);
                if (column.isEmpty() || count > limit) {
                    return Optional.empty();
                }
                columns.add(column.get());
            }
            for (List<Value> items : Lists.cartesianProduct(columns)) {
                values.add(new Value.Data(sort, variant, List.copyOf(items)));
            }
        }
        return Optional.of(values);
    }

    private Optional<List<Value>> subsets(Sort.SetOf sort, List<Value> elements) {
        if (elements.size() > MAX_SET_ELEMENTS || 1 << elements.size() > limit) {
            return Optional.empty();
        }
        return Optional.of(Sets.powerSet(new LinkedHashSet<>(elements)).stream()
                .filter(subset -> !sort.functional() || SetPrimitives.isFunction(subset))
                .<Value>map(subset -> new Value.FiniteSet(sort, List.copyOf(subset)))
                .toList());
    }
}
