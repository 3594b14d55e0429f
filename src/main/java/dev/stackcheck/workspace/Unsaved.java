package dev.stackcheck.workspace;

import java.io.IOException;

/** A write that the disk refused. The file is as it was. */
public final class Unsaved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unsaved(String path, IOException cause) {
        super(
                path
                        + " could not be written, and is as it was; check that the disk has room and that the folder may be written to",
                cause,
                false,
                false);
    }
}
