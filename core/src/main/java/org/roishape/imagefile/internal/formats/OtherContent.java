package org.roishape.imagefile.internal.formats;

import java.nio.charset.StandardCharsets;

/** Says what a file is when it is not an image, for the things that users meet in an image's place. */
final class OtherContent {
    static final String ANNEX =
            "is a git-annex link whose content is not here. Fetch it with 'datalad get' or 'git annex get'.";

    private OtherContent() {}

    static String describe(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1).stripLeading();
        if (start.length == 0) {
            return "is empty. Copy or download it again.";
        }
        if (text.startsWith("version https://git-lfs")) {
            return "is a Git LFS pointer, not the image. Fetch the content with 'git lfs pull'.";
        }
        if (text.contains("annex/objects/")) {
            return ANNEX;
        }

        if (text.startsWith("<")) {
            return "is a web page or XML, not an image. If it was downloaded, download it again.";
        }
        if (text.startsWith("PK")) {
            return "is a zip archive, not an image. Unpack it first.";
        }
        if (text.startsWith("DICM", 128)) {
            return "is DICOM, which is not read. Convert it first, for example with dcm2niix.";
        }
        return "is not a NIfTI, Analyze, MGH, NRRD or AFNI image, nor a surface map. Convert it to one of these.";
    }
}
