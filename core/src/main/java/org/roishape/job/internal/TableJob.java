package org.roishape.job.internal;

import java.util.function.Consumer;
import org.roishape.study.Study;
import org.roishape.table.Table;

/** A job that writes one table, from which the report is made. Shards can each write a part of it. */
public abstract class TableJob extends StudyJob {
    /** Builds the report from result rows alone, so that a merged run gets the same one. */
    public interface Summary {
        /** Takes the next rows. After a merge they are text, so read them by number(), text() and path(). */
        void add(Table rows);

        /** Adds text, figures and methods to the report. */
        void finish();
    }

    /**
     * One shard's work, ready to start.
     *
     * @param measure writes the result table, and hands its rows to a listener as they come
     */
    public record Plan(Study whole, Consumer<Consumer<Table>> measure) {}

    protected TableJob(Arguments arguments) {
        super(arguments);
    }

    /** The result file, such as moments.tsv. */
    public abstract String tableName();

    /** Checks the options and reads what all shards share. */
    public abstract Plan plan(JobRun run, Shard part);

    public abstract Summary summary(JobRun run);

    @Override
    public void analyse(JobRun run) {
        Plan plan = plan(run, new Shard(1, 1));
        Summary summary = summary(run);
        plan.measure().accept(summary::add);
        summary.finish();
    }
}
