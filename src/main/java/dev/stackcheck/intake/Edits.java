package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Type;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes one value of a draft, at a path such as {@code tests[1].runs[2].o2}. */
public final class Edits {
    private static final Pattern STEP = Pattern.compile("(\\w+)(?:\\[(\\d{1,5})])?");

    private Edits() {}

    /** A bare number takes the field's usual unit, which the form shows beside it. */
    public static Draft apply(Draft draft, String path, String typed, Vocabulary vocabulary) {
        List<String> steps = List.of(path.split("\\.", Limits.DEPTH));
        String field = steps.get(steps.size() - 1);
        Quantity quantity = vocabulary.find(field);
        boolean bare = quantity != null && quantity.isNumber() && typed.matches("<?-?[\\d.,]+");
        Node.Text text = new Node.Text(
                (bare && quantity != null ? typed + " " + quantity.unit().symbol() : typed).strip(),
                draft.root().place());
        Node value = text;
        if (!text.isBlank()
                && (field.equals("fuels")
                        || (quantity != null && quantity.type().kind() == Type.Kind.WORDS))) {
            value = FuelCell.read(text);
        }
        return new Draft(set(draft.root(), steps, value), draft.typeNeeded(), draft.unread());
    }

    private static Node.Fields set(@Nullable Node node, List<String> steps, Node value) {
        Node.Fields block = node instanceof Node.Fields fields ? fields : new Node.Fields(List.of(), value.place());
        Matcher step = STEP.matcher(steps.get(0));
        List<String> rest = steps.subList(1, steps.size());
        Node inner = step.matches() ? block.get(step.group(1)) : null;
        List<Node> items = new ArrayList<>(inner == null ? List.of() : inner.asList());
        int at = step.matches() && step.group(2) != null ? Integer.parseInt(step.group(2)) - 1 : -1;
        if (!step.matches() || (step.group(2) != null && (at < 0 || at >= items.size() || rest.isEmpty()))) {
            throw new BadInput(
                    value.place(), "the report has no " + Spelling.quote(steps.get(0)) + " to change; open it again");
        }
        if (at < 0) {
            return block.with(step.group(1), rest.isEmpty() ? value : set(inner, rest, value));
        }
        items.set(at, set(items.get(at), rest, value));
        return block.with(step.group(1), new Node.Items(items, value.place()));
    }
}
