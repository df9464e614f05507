import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The designs on which {@link CompareErrorRates} measures. Age differs between groups unless it is the effect. */
final class Designs {
    /** @param side 1 for the rows that an effect raises, 0 for the others, and in between along a slope */
    record Row(int subject, String group, String time, String task, double age, double side) {}

    record Design(String name, String effect, String covariates, boolean paired, Function<Random, List<Row>> rows) {}

    private Designs() {}

    static Design between(String name, String effect, String covariates, int... sizes) {
        return new Design(name, effect, covariates, false, random -> {
            List<Row> rows = new ArrayList<>();
            for (int group = 0; group < sizes.length; group++) {
                for (int n = 0; n < sizes[group]; n++) {
                    double age =
                            random.nextGaussian() + (sizes.length > 1 && !effect.contains("age") ? group / 2.0 : 0);
                    age = name.contains("skewed") ? Math.exp(0.7 * age) : age;
                    double along = name.contains("skewed") ? age / 2 : Math.max(0, 0.5 + age / 2);
                    double side = !effect.contains("age") ? (group == 0 ? 1 : 0) : group == 0 ? along : 0.5;
                    rows.add(new Row(rows.size(), "g" + group, "t" + n % 2, "k" + n % 3, age, side));
                }
            }
            return rows;
        });
    }

    private static Design within(String name, String effect, String covariates, int times, int tasks, int... sizes) {
        return new Design(name, effect, covariates, true, random -> {
            List<Row> rows = new ArrayList<>();
            for (int subject = 0; subject < IntStream.of(sizes).sum(); subject++) {
                int group = subject < sizes[0] ? 0 : 1;
                double age = random.nextGaussian() + group / 2.0;
                for (int cell = 0; cell < times * tasks; cell++) {
                    boolean raised = (!effect.contains("time") || cell / tasks == 0)
                            && (!effect.contains("task") || cell % tasks == 0)
                            && (!effect.contains("group") || group == 0);
                    double rating = age + random.nextGaussian();
                    Row row = effect.equals("age")
                            ? new Row(subject, "g", "t" + cell, "k", rating, Math.max(0, 0.5 + rating / 2.83))
                            : new Row(
                                    subject, "g" + group, "t" + cell / tasks, "k" + cell % tasks, age, raised ? 1 : 0);
                    if (!name.contains("missing") || random.nextDouble() > 0.15) {
                        rows.add(row);
                    }
                }
            }
            return rows;
        });
    }

    static List<Design> all() {
        return List.of(
                between("15 against 15", "group", "", 15, 15),
                within("35 pairs", "time", "", 2, 1, 35),
                between("60 against 60", "group", "", 60, 60),
                between("8 against 22", "group", "", 8, 22),
                between("22 against 8", "group", "", 22, 8),
                between("15 against 15, three covariates", "group", "age,time,task", 15, 15),
                between("three groups of 12", "group", "", 12, 12, 12),
                between("slope in 40", "age", "", 40),
                between("skewed slope in 40", "age", "", 40),
                between("group by slope, 20 and 20", "age:group", "", 20, 20),
                within("16 pairs, covariate", "time", "age", 2, 1, 16),
                within("three conditions in 16", "time", "", 3, 1, 16),
                within("three conditions in 24, 15% missing", "time", "", 3, 1, 24),
                within("rating within 16, four rows each", "age", "", 4, 1, 16),
                within("2 x 2 interaction in 16", "time:task", "", 2, 2, 16),
                within("mixed 12 and 12, interaction", "time:group", "", 2, 1, 12, 12),
                within("mixed 12 and 12, three visits, interaction", "time:group", "age", 3, 1, 12, 12),
                within("mixed 12 and 12, between", "group", "", 2, 1, 12, 12),
                between("small: 6 against 6", "group", "", 6, 6),
                between("small: 6 against 24", "group", "", 6, 24),
                within("small: 8 pairs", "time", "", 2, 1, 8));
    }
}
