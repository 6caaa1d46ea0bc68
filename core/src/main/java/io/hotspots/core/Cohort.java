package io.hotspots.core;

import java.util.Iterator;
import java.util.List;

/** The people of a study, and where they came from. It can be iterated any number of times, in the same order. */
public interface Cohort extends Iterable<Participant> {
    /**
     * A file that was read.
     *
     * @param file its path as the user gave it; {@code -} is standard input
     * @param sha256 the hash of its bytes
     */
    record Source(String file, String sha256) {}

    /** {@return the number of people} */
    int size();

    /** {@return what was decided in reading the files} */
    default List<String> notes() {
        return List.of();
    }

    /** {@return the headers of the columns that the ids were read from; empty where there is none} */
    default List<String> idColumns() {
        return List.of();
    }

    /** {@return the files that were read} */
    default List<Source> sources() {
        return List.of();
    }

    /**
     * {@return a cohort of people who are already in memory}
     *
     * @param participants the people
     */
    static Cohort of(List<Participant> participants) {
        List<Participant> people = List.copyOf(participants);
        return new Cohort() {
            @Override
            public int size() {
                return people.size();
            }

            @Override
            public Iterator<Participant> iterator() {
                return people.iterator();
            }
        };
    }
}
