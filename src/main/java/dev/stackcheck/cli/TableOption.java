package dev.stackcheck.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice of a PDF's tables, for the commands that read a report. */
final class TableOption {
    @Option(
            names = "--tables",
            paramLabel = "PAGES",
            split = ",",
            description = "Read only these tables of a PDF, as in 12,14-15,20.2 (page 20, table 2).")
    List<String> chosen = new ArrayList<>();
}
