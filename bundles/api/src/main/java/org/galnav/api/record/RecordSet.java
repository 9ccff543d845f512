package org.galnav.api.record;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Records without repeats, each type in order of arrival. An ephemeris or almanac whose status returns after a change is
 * no repeat, and one without health gives way to the same with it. For one thread at a time.
 */
public final class RecordSet {
    /** The values are records, or the {@link Versions} of one. */
    private final Map<Class<?>, Map<Object, Object>> byType = new LinkedHashMap<>();

    private final int limit;
    private long dropped;

    /** A set without a limit. */
    public RecordSet() {
        this(Integer.MAX_VALUE);
    }

    /** A set that keeps, of each type, the {@code limit} records that arrived last. The versions of a set count as one. */
    public RecordSet(int limit) {
        this.limit = limit;
    }

    /** A set of these records. */
    public static RecordSet of(Collection<? extends NavRecord> records) {
        RecordSet set = new RecordSet();
        records.forEach(set::add);
        return set;
    }

    /** Adds a record and returns true, or merges it with the one that it repeats and returns false. */
    @SuppressWarnings("ReferenceEquality") // most repeats change nothing
    public boolean add(NavRecord record) {
        Map<Object, Object> records = byType.computeIfAbsent(record.getClass(), type -> new LinkedHashMap<>());
        Object subject = Versions.subject(record);
        boolean added;
        if (subject != null) {
            added = ((Versions) records.computeIfAbsent(subject, first -> new Versions())).add((OrbitRecord) record);
        } else {
            Object key = record.key();
            // What is still being heard must not be the first to go.
            NavRecord earlier = (NavRecord) (record instanceof Reception ? records.remove(key) : records.get(key));
            NavRecord kept = earlier == null ? record : earlier.merge(record);
            if (kept != earlier || record instanceof Reception) {
                records.put(key, kept);
            }
            added = earlier == null;
        }
        if (records.size() > limit) {
            records.remove(records.keySet().iterator().next());
            dropped++;
        }
        return added;
    }

    /** The first record here of the same class and key as another. */
    public Optional<NavRecord> find(NavRecord record) {
        Object key = record.key();
        Object entry = byType.getOrDefault(record.getClass(), Map.of())
                .get(Objects.requireNonNullElse(Versions.subject(record), key));
        return Stream.ofNullable(entry)
                .flatMap(RecordSet::records)
                .filter(other -> other.key().equals(key))
                .findFirst();
    }

    /** Removes the records that meet a condition. */
    public void removeIf(Predicate<? super NavRecord> condition) {
        byType.values()
                .forEach(records -> records.values()
                        .removeIf(entry -> entry instanceof Versions versions
                                ? versions.removeIf(condition)
                                : condition.test((NavRecord) entry)));
        byType.values().removeIf(Map::isEmpty);
    }

    /** A copy of the records of a type; {@code NavRecord.class} gives all. */
    public <T extends NavRecord> List<T> list(Class<T> type) {
        return byType.entrySet().stream()
                .filter(entry -> type.isAssignableFrom(entry.getKey()))
                .flatMap(entry -> entry.getValue().values().stream())
                .flatMap(RecordSet::records)
                .map(type::cast)
                .toList();
    }

    /** How many records the limit has pushed out. */
    public long dropped() {
        return dropped;
    }

    private static Stream<NavRecord> records(Object entry) {
        return entry instanceof Versions versions ? versions.list().stream() : Stream.of((NavRecord) entry);
    }
}
