package dev.stackcheck.page;

import org.jspecify.annotations.Nullable;

/**
 * A file on the page, as pairing sees it.
 *
 * @param path as it was dropped; with no folder in it, the file came loose
 * @param drop counts the times that files were opened; those opened together share it
 * @param imported true for a sheet or an ERT export, and for the YAML made of one. It cannot name its source by id
 * @param facts null if the service has not read the file
 * @param choice null unless the user has chosen
 */
public record OpenFile(
        String id,
        String path,
        long drop,
        boolean imported,
        @Nullable FileFacts facts,
        @Nullable Choice choice) {
    /**
     * @param facility the id of an open facility file; empty for the report's own description of its source
     * @param source empty to go by the report
     * @param presumed true where the report was only added on that source's page, and may yet say that it is another's
     */
    public record Choice(String facility, String source, boolean presumed) {
        public Choice(String facility, String source) {
            this(facility, source, false);
        }
    }

    FileFacts known() {
        return facts == null ? FileFacts.byName(path) : facts;
    }

    boolean is(FileFacts.Role role) {
        return known().role() == role;
    }

    boolean isLoose() {
        return !path.contains("/");
    }

    /** Equal for files that lie beside each other. */
    String folder() {
        return drop + ":" + path.substring(0, path.lastIndexOf('/') + 1);
    }
}
