package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fuels typed in one cell of a sheet, or one box of a form. */
final class FuelCell {
    private static final Pattern FUEL = Pattern.compile("(.*?)[: ]*([\\d.]+ ?(?:%|[A-Za-z]+/hr|MW))?");

    private FuelCell() {}

    /** "bituminous", or "bituminous 60 %, natural-gas 40 %". */
    static Node read(Node.Text cell) {
        Block shares = new Block(cell.place());
        List<Node> names = new ArrayList<>();
        for (String part : cell.text().replaceAll("[{}\\[\\]]", "").split("[,;] *")) {
            Matcher fuel = FUEL.matcher(part.length() > Limits.PROBLEMS ? "" : part.strip());
            names.add(new Node.Text(part.strip(), cell.place()));
            if (fuel.matches() && fuel.group(2) != null) {
                shares.put(fuel.group(1), fuel.group(2));
            }
        }
        return shares.keys().size() == names.size() ? shares.node() : new Node.Items(names, cell.place());
    }
}
