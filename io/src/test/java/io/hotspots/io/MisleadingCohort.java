package io.hotspots.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random study as one table, with columns that could be taken for its keys, and the series that it truly holds. */
final class MisleadingCohort {
    enum Naming {
        HONEST,
        MEANINGLESS,
        MISLEADING
    }

    private static final Map<String, List<String>> HONEST = Map.of(
            "person", List.of("id", "participant", "user_id", "Subject"),
            "time", List.of("date", "day", "timestamp"),
            "upload", List.of("uploaded", "sync_time", "entered"),
            "device", List.of("device", "deviceuuid", "hardware"),
            "flag", List.of("nap", "is_manual"),
            "prompt", List.of("beep", "session", "prompt"),
            "place", List.of("place"),
            "tired", List.of("tired"));
    private static final Map<String, List<String>> MISLEADING = Map.of(
            "person", List.of("session", "source", "wave", "beep", "group", "label"),
            "time", List.of("updated", "night_of", "created", "start"),
            "upload", List.of("date", "timestamp", "datetime"),
            "device", List.of("code", "name", "guid", "owner"),
            "flag", List.of("patient", "record_id"),
            "prompt", List.of("run", "slot"),
            "place", List.of("kind", "where"),
            "tired", List.of("level", "days_ill"));
    private static final List<String> NAMES = List.of("Ann", "Bob", "Cy", "Di", "Ed", "Flo");

    final String text;

    /** Each person's days and daily means. Empty where rows of unlike things share a day, so that no reading is right. */
    final List<String> truth = new ArrayList<>();

    private final Random random;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final int prompts;
    private final int timeForm;
    private final int idForm;
    private final int devices;
    private final boolean naps;
    private final int syncEvery;

    MisleadingCohort(long seed, Naming naming) {
        random = new Random(new java.util.SplittableRandom(seed).nextLong());
        int people = 1 + random.nextInt(6);
        prompts = random.nextBoolean() ? 1 : 2 + random.nextInt(3);
        timeForm = random.nextInt(3);
        idForm = random.nextInt(5);
        syncEvery = 1 + random.nextInt(9);
        List<String> roles = new ArrayList<>(List.of("time", "mood"));
        Stream.of("upload", "device", "flag", "place", "tired")
                .filter(role -> random.nextInt(5) < 2)
                .forEach(roles::add);
        if (people > 1 || random.nextBoolean()) {
            roles.add("person");
        }
        if (prompts > 1 && random.nextBoolean()) {
            roles.add("prompt");
        }
        // One device each, a new one half way, or two at once.
        devices = roles.contains("device") ? random.nextInt(3) : 0;
        naps = roles.contains("flag") && prompts == 1 && random.nextInt(3) == 0;

        IntStream.range(0, people).forEach(this::addPerson);
        if (devices == 2 || naps) {
            truth.clear();
        }
        switch (random.nextInt(3)) {
            case 0 -> rows.sort(Comparator.comparing(row -> row.get("order")));
            case 1 -> Collections.shuffle(rows, random);
            default -> {}
        }
        Collections.shuffle(roles, random);
        String header = roles.stream()
                .map(role -> name(role, roles.indexOf(role), naming))
                .collect(Collectors.joining(","));
        text = Study.table(
                header, rows.size(), i -> roles.stream().map(rows.get(i)::get).collect(Collectors.joining(",")));
    }

    private String name(String role, int column, Naming naming) {
        if (role.equals("mood")) {
            return role;
        } else if (naming == Naming.HONEST && role.equals("time")) {
            return HONEST.get(role).get(timeForm);
        } else if (naming == Naming.MEANINGLESS) {
            return "v" + column;
        }
        if (naming == Naming.MISLEADING && role.equals("person") && idForm == 4) {
            // Under the name of a prompt, nothing could tell people called 1, 2 and 3 from prompts.
            return "wave";
        }
        List<String> names = (naming == Naming.MISLEADING && random.nextBoolean() ? MISLEADING : HONEST).get(role);
        return names.get(random.nextInt(names.size()))
                + (naming == Naming.MISLEADING && role.equals("time") ? "_" : "");
    }

    private void addPerson(int person) {
        String id = List.of("p0" + (person + 1), NAMES.get(person), token(), "" + (101 + person), "" + (person + 1))
                .get(idForm);
        List<String> own = List.of(token(), token());
        int first = timeForm == 1 ? 1 : random.nextInt(20);
        int length = 40 + random.nextInt(30);
        double answered = 0.7 + 0.3 * random.nextDouble();
        Map<Integer, Double> series = new TreeMap<>();
        for (int day = first; day < first + length; day++) {
            List<Integer> moods = new ArrayList<>();
            for (int prompt = 0; prompt < prompts; prompt++) {
                if (random.nextDouble() < answered) {
                    moods.add(1 + random.nextInt(7));
                    String device = own.get(devices == 1 && day > first + length / 2 ? 1 : 0);
                    boolean flag = !naps && random.nextInt(4) == 0;
                    addRow(id, day, prompt, device, flag, moods.get(moods.size() - 1));
                    if (devices == 2) {
                        addRow(id, day, prompt, own.get(1), flag, 1 + random.nextInt(7));
                    }
                }
            }
            for (int nap = naps && !moods.isEmpty() ? random.nextInt(5) / 2 : 0; nap > 0; nap--) {
                addRow(id, day, 0, own.get(0), true, 0);
            }
            if (!moods.isEmpty()) {
                series.put(
                        (int) Study.START.plusDays(day).toEpochDay(),
                        moods.stream().mapToInt(Integer::intValue).average().orElseThrow());
            }
        }
        truth.add(text(series));
    }

    /** Where the days are numbers, dates that keep the same distances are as good. */
    String text(Map<Integer, Double> series) {
        int origin = timeForm == 1 ? Collections.min(series.keySet()) : 0;
        return series.entrySet().stream()
                .map(day -> day.getKey() - origin + "=" + day.getValue())
                .collect(Collectors.joining(" "));
    }

    private void addRow(String id, int day, int prompt, String device, boolean flag, int mood) {
        String clock = String.format(
                Locale.ROOT,
                " %02d:%02d",
                (prompts == 1 ? 18 : 8 + 4 * prompt) + random.nextInt(3),
                random.nextInt(60));
        int synced = (day / syncEvery + 1) * syncEvery;
        rows.add(Map.of(
                "order", Study.date(day) + clock,
                "person", id,
                "time",
                        List.of(Study.date(day), "" + day, Study.date(day) + clock)
                                .get(timeForm),
                "upload", Study.date(synced) + " 02:00:" + (10 + random.nextInt(50)),
                "device", device,
                "flag", "" + flag,
                "prompt", "" + (prompt + 1),
                "place", List.of("home", "work", "out").get(random.nextBoolean() ? prompt % 3 : random.nextInt(3)),
                "tired", "" + (1 + prompt + random.nextInt(4)),
                "mood", "" + mood));
    }

    private String token() {
        return "a7" + Long.toHexString(random.nextLong() | 1L << 62) + "0";
    }
}
