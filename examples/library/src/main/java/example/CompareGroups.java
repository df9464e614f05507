package example;

import java.nio.file.Path;
import org.roishape.api.Results;
import org.roishape.api.ShapeComparison;

/** Prints where activation differs, and how. Takes STUDY ATLAS EFFECT OUT. */
public final class CompareGroups {
    private CompareGroups() {}

    public static void main(String[] args) {
        Results<ShapeComparison.Row> results = ShapeComparison.withDefaults()
                .effect(args[2])
                .into(Path.of(args[3]))
                .run(Path.of(args[0]), Path.of(args[1]));
        results.warnings().forEach(warning -> System.err.println("warning: " + warning.text()));
        for (ShapeComparison.Row region : results.rows()) {
            System.out.println(region.roi() + "\t" + region.finding() + "\t" + region.pPatternFwer());
        }
    }
}
