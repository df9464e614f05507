package org.roishape.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.nifti.ImageNames;
import org.roishape.table.PathText;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Markers;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Opens a study for a command or a node: reads or lists it, joins its table of subjects, and keeps the wanted rows. */
public final class StudyReader {
    public static final OptionSet OPTIONS = OptionSet.of(RowOptions.ALL, RowOptions.JOINING, Reading.OPTIONS);

    /** The least that a study keeps for a row besides its cells: its path, its files' name and what finds repeats. */
    private static final int BYTES_PER_ROW = 300;

    private static final String PARTICIPANTS = "participants.tsv";

    private final Values values;
    private final Reading reading;
    private final RowFilter filter;
    private final List<Path> tables = new ArrayList<>();
    private final Set<String> columnsRead = new HashSet<>();

    public StudyReader(Values values) {
        this(values, Reading.of(values));
    }

    public StudyReader(Values values, Reading reading) {
        this.values = values;
        List<String> keys = values.get(RowOptions.JOIN_BY).stream()
                .flatMap(key -> Stream.of(key.split("=", 2)))
                .map(Headers::phrase)
                .toList();
        this.reading = reading.with(Markers.of(
                values,
                name -> FeatureColumns.isNamedLikeAnId(name)
                        || keys.contains(Headers.phrase(name))
                        || name.equals("roi_label")));
        filter = new RowFilter(values);
    }

    /** The table files that were read, for their checksums. */
    public List<Path> tables() {
        return List.copyOf(tables);
    }

    /** From one table, or from any number of images and folders. */
    public ImageRows open(List<Path> sources) {
        return open(sources, List.of(), (table, column) -> false);
    }

    /** Unless the user chose a column, a table has its images in the first of these that passes the test. */
    public ImageRows open(List<Path> sources, List<String> preferred, BiPredicate<Table, String> test) {
        Path first = sources.get(0);
        if (Stream.of(VolumeChoice.VOLUME, RowOptions.VOLUME_COLUMN)
                                .filter(values::isSet)
                                .count()
                        + (values.get(RowOptions.EACH_VOLUME) ? 1 : 0)
                > 1) {
            throw new InputException("Give only one of --volume, --volume-column and --each-volume.");
        }
        if (sources.size() > 1
                || Files.isDirectory(first)
                || ImageNames.isImage(first.toString())
                || !SurfaceNames.suffix(first.toString()).isEmpty()) {
            return fromFiles(sources);
        }
        String named = values.get(RowOptions.IMAGE_COLUMN);
        Table table = read(
                first,
                reading.needing(BYTES_PER_ROW),
                Stream.concat(Stream.of(named), preferred.stream()).toArray(String[]::new));
        if (table.columns().size() == 1
                && ImageNames.isImage(Headers.names(table).get(0))) {
            // A list as ls writes it has a path where the header would be.
            List<Path> files = new ArrayList<>(List.of(PathText.resolve(
                    first.resolveSibling(""), Headers.names(table).get(0))));
            IntStream.range(0, table.size()).forEach(row -> files.add(table.path(row, 0)));
            return fromFiles(files);
        }
        boolean chosen = values.isSet(RowOptions.IMAGE_COLUMN);
        String column = preferred.stream()
                .filter(each -> !chosen && test.test(table, each))
                .findFirst()
                .orElse(named);
        return fromTable(table, chosen || table.find(column) >= 0 ? column : imageColumn(table));
    }

    /** Any table, such as one of features, joined and filtered as a study is. */
    public Table table(Path file, String... expected) {
        return filtered(joined(read(file, reading, expected)));
    }

    /** Also refuses options that nothing was there for, since they would pass for applied. */
    private Table filtered(Table table) {
        for (String column : reading.markers().columns()) {
            if (!columnsRead.contains(Headers.phrase(column))) {
                throw new InputException("No table has the column '" + column + "', for which a missing value is"
                        + " named (--missing, --not-missing). Check the spelling.");
            }
        }
        if (!values.get(RowOptions.JOIN_BY).isEmpty()
                && table.choices().stream().noneMatch(choice -> choice.topic() == Choice.Topic.JOIN)) {
            throw new InputException(
                    "There is no table to join (--join-by). Name a table of subjects (--participants).");
        }
        return filter.apply(table);
    }

    private Table ofOneKind(Table listed, int images, boolean fromNames) {
        Table table = values.get(RowOptions.EACH_VOLUME) ? EachVolume.expand(listed, images) : listed;
        Table kept = filtered(MapKinds.withTitles(table, images, filter.names(MapKinds.TITLE)));
        return kept.withWarnings(MapKinds.warnings(kept, images, fromNames));
    }

    private Table read(Path file, Reading how, String... expected) {
        Table table = TableReader.read(file, how, expected);
        tables.add(file);
        Headers.names(table).forEach(name -> columnsRead.add(Headers.phrase(name)));
        return table;
    }

    /** The column of a table's images where the user has named none: path, or else the only one that has any. */
    public static String imageColumn(Table table) {
        if (table.find(ImageRows.PATH) >= 0) {
            return ImageRows.PATH;
        }
        List<String> found = IntStream.range(0, table.columns().size())
                .filter(c -> IntStream.range(0, table.size()).anyMatch(row -> ImageNames.isImage(table.text(row, c))))
                .mapToObj(Headers.names(table)::get)
                .toList();
        if (found.size() > 1) {
            throw new InputException(table.source() + ": has no column 'path', and the images may be those in '"
                    + String.join("' or '", found) + "'. Choose one (--image-column).");
        }
        return found.isEmpty() ? ImageRows.PATH : found.get(0);
    }

    private ImageRows fromTable(Table source, String column) {
        int images = source.require(column);
        int subjects = SubjectIds.column(source);
        Choice choice = Choice.Topic.SUBJECTS.choice(
                "The images are those in the column '"
                        + source.columns().get(images).name() + "', and the subjects "
                        + (subjects < 0
                                ? "are named after them."
                                : "those in '" + source.columns().get(subjects).name() + "'."),
                RowOptions.IMAGE_COLUMN);
        Table table =
                source.size() == 0 ? source : ofOneKind(joined(source.withChoices(List.of(choice))), images, false);
        return ImageRows.of(
                Hemispheres.join(withoutSecondHalves(table.withPaths(images), images), images), column, values);
    }

    private Table joined(Table table) {
        return values.find(RowOptions.PARTICIPANTS)
                .map(file -> join(file, ids -> table, true))
                .orElse(table);
    }

    private Table join(Path file, Function<SubjectTable, Table> study, boolean whole) {
        List<String> keys = values.get(RowOptions.JOIN_BY);
        String[] expected = keys.isEmpty()
                ? new String[] {"participant_id", "subject", "subject_id", "id"}
                : new String[] {keys.get(0).split("=", 2)[0]};
        return SubjectJoin.of(read(file, reading, expected), study, whole, keys);
    }

    /** A row that differs from its header's row in more than the suffix is kept, and warned of as a shared file. */
    private static Table withoutSecondHalves(Table table, int images) {
        List<Integer> rows = IntStream.range(0, table.size())
                .filter(row -> table.get(row, images) != null)
                .boxed()
                .toList();
        if (rows.stream().noneMatch(row -> ImageNames.isDataHalf(table.text(row, images)))) {
            return table;
        }
        Predicate<Path> second = Pairs.secondHalfAmong(
                rows.stream().map(row -> table.path(row, images)).toList());
        Function<Integer, String> content = row -> Pairs.image(table.path(row, images))
                + table.row(row).toString().replaceAll("(?i)\\.(hdr|img|head|brik)(\\.gz)?", "");
        Set<String> firsts = new HashSet<>();
        rows.stream()
                .filter(row -> !second.test(table.path(row, images)))
                .map(content)
                .forEach(firsts::add);
        List<Integer> halves = rows.stream()
                .filter(row -> second.test(table.path(row, images)) && firsts.contains(content.apply(row)))
                .toList();
        Set<Integer> dropped = Set.copyOf(halves);
        return table.where(row -> !dropped.contains(row))
                .withWarnings(halves.stream()
                        .map(row -> WarningKind.LOSS.of(table.place(row, images)
                                + ": is the other half of an image that is listed too, and" + " was passed over."))
                        .toList());
    }

    private ImageRows fromFiles(List<Path> sources) {
        List<Path> listed = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<Choice> choices = new ArrayList<>();
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                FolderScan scan = new FolderScan(source);
                listed.addAll(scan.maps());
                warnings.addAll(scan.warnings());
                choices.add(scan.choice());
            } else {
                listed.add(source);
            }
        }
        Map<Path, Path> twins = filter.names("hemi") ? Map.of() : Hemispheres.among(listed);
        listed.removeAll(Set.copyOf(twins.values()));
        List<Path> files = Pairs.once(listed);
        Table described = FileLayout.describe(files);
        boolean whole = sources.size() == 1 && Files.isDirectory(sources.get(0));
        Path folder = whole ? sources.get(0) : ImagePaths.sharedFolder(files);
        List<Path> tops = new ArrayList<>(dataSetsOf(folder));
        Optional<Path> named = values.find(RowOptions.PARTICIPANTS);
        Optional<Path> found = tops.stream()
                .map(top -> top.resolve(PARTICIPANTS))
                .filter(Files::isRegularFile)
                .findFirst();
        Table joined = described;
        if (named.isPresent()) {
            joined = join(named.get(), ids -> IdsInNames.rename(described, files, ids), true);
            tops.add(named.get().resolveSibling(""));
        } else if (found.isPresent()) {
            joined = unasked(
                    "The table of participants was",
                    described,
                    table ->
                            join(found.get(), ids -> table, whole && found.get().startsWith(folder)));
        }
        Table table = unasked(
                "The tables of sessions were",
                joined,
                study -> SessionFiles.join(study, tops, file -> read(file, reading, "session_id")));
        int images = table.require(ImageRows.PATH);
        Table kept = ofOneKind(table.withWarnings(warnings).withChoices(choices), images, true);
        return ImageRows.of(
                Hemispheres.join(Hemispheres.withTwins(kept, images, twins), images), ImageRows.PATH, values);
    }

    /** A table that nobody asked for must not stop the analysis. */
    private Table unasked(String what, Table table, UnaryOperator<Table> join) {
        try {
            return join.apply(table);
        } catch (InputException e) {
            if (!values.get(RowOptions.JOIN_BY).isEmpty()) {
                throw e;
            }
            String text = what + " passed over. " + e.getMessage();
            return table.withWarnings(List.of(text)).withChoices(List.of(Choice.Topic.JOIN.choice(text)));
        }
    }

    /** The folder, and the top of any BIDS data set of which it is a subject's folder or a derivative. */
    private static List<Path> dataSetsOf(Path folder) {
        List<Path> tops = new ArrayList<>(List.of(folder));
        for (Path inner = folder.toAbsolutePath().normalize(); inner.getParent() != null; inner = inner.getParent()) {
            if (String.valueOf(inner.getFileName()).matches("derivatives|sub-.+")) {
                tops.add(inner.getParent());
            }
        }
        return tops;
    }
}
