package org.roishape.job.internal;

/** Part {@code number} of {@code count}, counted from 1. */
public record Shard(int number, int count) {
    public String folderName() {
        return "shard-" + number + "-of-" + count;
    }
}
