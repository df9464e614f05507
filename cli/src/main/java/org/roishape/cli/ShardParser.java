package org.roishape.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roishape.job.internal.Shard;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a shard's I/N. */
final class ShardParser implements ITypeConverter<Shard> {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    @Override
    public Shard convert(String text) {
        Matcher parts = FORM.matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.number() < 1 || shard.number() > shard.count()) {
            throw new TypeConversionException("'" + text + "' is not I/N with I from 1 to N, such as 2/8");
        }
        return shard;
    }
}
