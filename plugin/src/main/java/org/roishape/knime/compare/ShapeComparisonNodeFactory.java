package org.roishape.knime.compare;

import java.util.List;
import org.knime.node.DefaultNodeFactory;
import org.roishape.compare.internal.Answer;

/** The Shape Comparison of release 1.1, which saved workflows keep. */
public final class ShapeComparisonNodeFactory extends DefaultNodeFactory {
    private static final List<CompareShapes.Part> PARTS =
            List.of(CompareShapes.Part.TESTS, CompareShapes.Part.effects(Answer.EFFECT_COLUMNS));

    public ShapeComparisonNodeFactory() {
        super(ShapeComparison2NodeFactory.frame()
                .superseded("This one shows the findings only in its view, and has no output for them.")
                .output("Tests", ShapeComparison2NodeFactory.TESTS)
                .output("Effects", "A row per region, measure and contrast, with the estimate and its 95% interval.")
                .output("Features", ShapeComparison2NodeFactory.FEATURES)
                .build((parameters, inputs) -> new CompareShapes(parameters, inputs, PARTS)));
    }
}
