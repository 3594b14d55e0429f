package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.OwnFiles;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.render.Template;
import dev.stackcheck.rulebook.Library;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write a workbook to fill in for a test method, or a memo's template to edit.")
final class TemplateCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--method", description = "Such as 5, 6, 7E or 29; rata for a monitor audit.")
    String method = "";

    @Option(
            names = "--document",
            paramLabel = "WHICH",
            description = "memo or deficiencies, for the template that lays it out.")
    MemoForm.@Nullable Paper paper;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write to this file; method-N.xlsx or WHICH-template.html unless given.")
    @Nullable
    Path output;

    @Mixin
    RuleOptions rules;

    TemplateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (method.isEmpty() == (paper == null) || paper == MemoForm.Paper.APPENDIX) {
            throw new BadInput(
                    Place.top("template"),
                    "give either --method, as in `--method 5`, or `--document memo` or `--document deficiencies`");
        }
        return paper == null ? workbook() : layout(paper);
    }

    private int layout(MemoForm.Paper of) {
        Path file = output != null ? output : Path.of(of.word() + "-template.html");
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            throw new BadInput(
                    Place.top(file.toString()), "the file exists, and may be edited; name another with --output");
        }
        console.deliver(file, out -> out.print(of.template()));
        console.error("Wrote " + file + ". Edit it, then run: stackcheck check REPORT --format pdf --output "
                + of.word() + ".pdf --document " + of.word() + " --template " + file);
        return 0;
    }

    private int workbook() {
        Path file = output != null ? output : Path.of("method-" + method.replaceAll("\\W", "") + ".xlsx");
        if (output == null ? Files.exists(file) : OwnFiles.isOthersWorkbook(file)) {
            throw new BadInput(
                    Place.top(file.toString()), "the file exists, and may be filled in; name another with --output");
        }
        Library library = Library.load(rules.folders);
        console.deliver(file, out -> Template.write(library, method, out));
        console.error("Wrote " + file + ". Fill it in, then run: stackcheck check " + file);
        return 0;
    }
}
