package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.nifti.ImageNames;

/** What lies among a study's subjects and is none: a tool's templates, and the results of a group analysis. */
final class NoSubjects {
    private static final Pattern TEMPLATE_FOLDER =
            Pattern.compile("(?i)fsaverage.*|cvs_avg35.*|([lr]h\\.)?(EC|V1)_average|tpl-.+|templates?|templateflow");
    private static final Pattern TEMPLATE_FILE =
            Pattern.compile("(?i)tpl-.+|MNI152(lin)?_T[12]_.*|mni_icbm152_.*|avg152T[12].*|ch2(bet|better)?|TT_N27.*");
    private static final Pattern GROUP_LEVEL =
            Pattern.compile("(?i)(group|average|mean|rfx|(second|2nd|third|3rd|higher)[-_ ]?level|level[-_ ]?[23])"
                    + "([-_ ]?(level|analysis|stats|results?|mean|average|maps?))?(\\..*)?");

    private NoSubjects() {}

    /** Those among a folder's images; none if it holds nothing else. */
    static List<Path> among(Path top, List<Path> images) {
        Set<String> folders = images.stream()
                .map(top::relativize)
                .filter(file -> file.getNameCount() > 1)
                .map(file -> NamedColumns.TOOL_SUFFIX
                        .matcher(file.getName(0).toString())
                        .replaceFirst(""))
                .collect(Collectors.toSet());
        boolean besideSubjects =
                2 * folders.stream().filter(SubjectIds::looksLikeOne).count() > folders.size();
        boolean bids = images.stream().anyMatch(NoSubjects::namesSubject);
        List<Path> found = images.stream()
                .filter(file -> (bids && isGroupContrast(file))
                        || isTemplate(top.relativize(file))
                        || (besideSubjects && isGroupLevel(top.relativize(file))))
                .toList();
        return found.size() < images.size() ? found : List.of();
    }

    private static boolean isTemplate(Path file) {
        return TEMPLATE_FILE.matcher(ImageNames.stem(file)).matches()
                || IntStream.range(0, file.getNameCount() - 1)
                        .mapToObj(n -> file.getName(n).toString())
                        // Below a subject's folder, such a name says which template the subject was brought to.
                        .takeWhile(name -> !SubjectIds.looksLikeOne(name))
                        .limit(file.toString().contains("sub-") ? 0 : 2)
                        .anyMatch(TEMPLATE_FOLDER.asMatchPredicate());
    }

    private static boolean namesSubject(Path file) {
        return NamedColumns.of(file).containsKey(NamedColumns.SUBJECT);
    }

    /** FitLins and nilearn name the maps of a group as those of a subject, but without one. */
    private static boolean isGroupContrast(Path file) {
        return BidsName.of(file).suffix().equals("statmap")
                && !BidsName.of(file).get("contrast").isEmpty()
                && BidsName.of(file).words().isEmpty()
                && !namesSubject(file);
    }

    private static boolean isGroupLevel(Path file) {
        return file.getNameCount() > 1
                && GROUP_LEVEL.matcher(file.getName(0).toString()).matches();
    }
}
