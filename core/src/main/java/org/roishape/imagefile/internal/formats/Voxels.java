package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.roishape.task.Progress;

/** Where and how a file keeps its voxels, and the way to read them. */
public final class Voxels implements StoredValues {
    private final StoredBytes data;
    private final long offset;
    private final ByteOrder order;
    private final int size;
    private final List<Coding> codings;
    private final int stretch;
    private final long end;

    /** Volumes that follow one another, each with its coding. */
    Voxels(StoredBytes data, long offset, ByteOrder order, Extent extent, List<Coding> codings) {
        this(data, offset, order, extent, codings, extent.voxels());
    }

    /** Volumes that take turns after {@code stretch} voxels. */
    Voxels(StoredBytes data, long offset, ByteOrder order, Extent extent, List<Coding> codings, int stretch) {
        this.data = data;
        this.offset = offset;
        this.order = order;
        this.codings = codings;
        size = extent.voxels();
        this.stretch = codings.size() == 1 ? size : stretch;
        end = offset + bytes(extent, codings);
    }

    static long bytes(Extent extent, List<Coding> codings) {
        return extent.voxels()
                * codings.stream().mapToLong(coding -> coding.type().bytes).sum();
    }

    /** Refuses a file that is too small for these voxels. */
    Voxels checked() {
        try {
            data.requireRoomFor(end);
        } catch (IOException e) {
            throw data.explain(e);
        }
        return this;
    }

    /** Up to so many of the bytes that follow the voxels. */
    byte[] trailer(int length) {
        try (InputStream in = data.open()) {
            in.skipNBytes(end);
            return in.readNBytes(length);
        } catch (IOException e) {
            throw data.explain(e);
        }
    }

    @Override
    public int volumes() {
        return codings.size();
    }

    @Override
    public void scan(Progress progress, int volumesHeld, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor) {
        ObjIntConsumer<double[]> finished = (values, t) -> {
            codings.get(t).scale(values);
            visitor.accept(values, t);
            progress.update((t + 1.0) / volumes(), "Reading " + data.file().getFileName());
        };
        try {
            long heap = Runtime.getRuntime().maxMemory();
            if (stretch == size) {
                requireMemory(8L * size * volumesHeld, heap);
                inSequence(progress, buffers, finished);
                return;
            }
            int together = (int) Math.max(1, Math.min(volumes(), heap / 16 / (8L * size)));
            requireMemory(8L * size * (volumesHeld + together), heap);
            for (int first = 0; first < volumes(); first += together) {
                List<double[]> batch = interleaved(first, Math.min(together, volumes() - first), progress);
                for (int n = 0; n < batch.size(); n++) {
                    double[] values = buffers.get();
                    System.arraycopy(batch.get(n), 0, values, 0, size);
                    finished.accept(values, first + n);
                }
            }
        } catch (IOException e) {
            throw data.explain(e);
        }
    }

    /** Whether there is one volume, of unscaled numbers in single precision. */
    public boolean areSingles() {
        Coding coding = codings.get(0);
        return volumes() == 1 && coding.type() == DataType.FLOAT32 && !coding.isScaled();
    }

    /** Reads voxels that {@link #areSingles} into an array of the asked length. */
    public float[] readSingles(IntFunction<float[]> array) {
        try {
            requireMemory(8L * size, Runtime.getRuntime().maxMemory());
            float[] values = array.apply(size);
            try (InputStream in = data.openFor(end)) {
                in.skipNBytes(offset);
                new Chunk(in, order).copy(values, size);
                data.finish(in);
            }
            return values;
        } catch (IOException e) {
            throw data.explain(e);
        }
    }

    /** Gives a single volume to the visitor without holding it. */
    public void scanRuns(Progress progress, RunVisitor visitor) {
        try (InputStream in = data.open()) {
            in.skipNBytes(offset);
            Chunk chunk = new Chunk(in, order);
            for (long done = 0; done < size; done += Chunk.VALUES) {
                chunk.runs(codings.get(0), (int) done, (int) Math.min(Chunk.VALUES, size - done), visitor);
                progress.checkCancelled();
            }
            data.finish(in);
        } catch (IOException e) {
            throw data.explain(e);
        }
    }

    private void requireMemory(long needed, long heap) throws IOException {
        // A damaged file is to be named as such, not to exhaust the memory first.
        if (needed > heap / 4 || (needed > heap / 32 && !data.vouchesFor(end))) {
            data.verify(end);
        }
        HeaderChecks.requireMemory(data.file(), needed);
    }

    private void inSequence(Progress progress, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor)
            throws IOException {
        try (InputStream in = data.openFor(end)) {
            Chunk chunk = new Chunk(in, order);
            in.skipNBytes(offset);
            for (int t = 0; t < volumes(); t++) {
                double[] values = buffers.get();
                for (int done = 0; done < size; done += Chunk.VALUES) {
                    chunk.decode(codings.get(t).type(), values, done, Math.min(Chunk.VALUES, size - done));
                    progress.checkCancelled();
                }
                if (t == volumes() - 1) {
                    data.finish(in);
                }
                visitor.accept(values, t);
            }
        }
    }

    /** Picks some volumes out of one pass over the whole file. */
    private List<double[]> interleaved(int first, int count, Progress progress) throws IOException {
        List<double[]> batch = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            batch.add(new double[size]);
        }
        double[] decoded = new double[Chunk.VALUES];
        int volume = 0;
        int within = 0;
        int turn = 0;
        long total = (long) size * volumes();
        try (InputStream in = data.open()) {
            in.skipNBytes(offset);
            Chunk chunk = new Chunk(in, order);
            for (long done = 0; done < total; done += Chunk.VALUES) {
                int length = (int) Math.min(Chunk.VALUES, total - done);
                chunk.decode(codings.get(0).type(), decoded, 0, length);
                for (int n = 0; n < length; n++) {
                    if (volume >= first && volume < first + count) {
                        batch.get(volume - first)[turn + within] = decoded[n];
                    }
                    if (++within == stretch) {
                        within = 0;
                        if (++volume == volumes()) {
                            volume = 0;
                            turn += stretch;
                        }
                    }
                }
                progress.checkCancelled();
            }
            data.finish(in);
        }
        return batch;
    }
}
