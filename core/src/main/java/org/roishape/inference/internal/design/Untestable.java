package org.roishape.inference.internal.design;

import org.roishape.task.InputException;

/**
 * Why some rows cannot be tested, as the cause behind an {@link InputException}. Its message suits one ROI's note: it has
 * no remedy, since those are for a whole study.
 */
public final class Untestable extends Exception {
    private static final long serialVersionUID = 1L;

    /** The kinds of cause. */
    public enum Reason {
        /** The rows are too few for the design, or the effect follows from the covariates. */
        DESIGN,
        /** No feature varies. */
        CONSTANT,
        /** The features' covariance cannot be inverted. */
        SINGULAR,
        /** A feature follows the design without any noise. */
        EXACT_FIT
    }

    private final Reason reason;

    private Untestable(Reason reason, String cause) {
        super(cause, null, false, false);
        this.reason = reason;
    }

    /**
     * The error to throw.
     *
     * @param cause without a full stop
     * @param remedy sentences, or empty
     */
    public static InputException error(Reason reason, String cause, String remedy) {
        return new InputException((cause + ". " + remedy).strip(), new Untestable(reason, cause));
    }

    /** The cause of a failed fit; any other error is thrown on. */
    public static Untestable behind(InputException error) {
        if (error.getCause() instanceof Untestable cause) {
            return cause;
        }
        throw error;
    }

    public Reason reason() {
        return reason;
    }
}
