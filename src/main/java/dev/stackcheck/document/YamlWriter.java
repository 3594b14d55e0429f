package dev.stackcheck.document;

import java.io.StringWriter;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes nodes as YAML that reads back as the same text. */
public final class YamlWriter {
    private static final int WIDTH = 400;
    /** From this deep, as a run's points are, a block of plain values goes on one line. */
    private static final int FLOW_DEPTH = 6;

    private YamlWriter() {}

    public static String write(Node node) {
        DumperOptions options = new DumperOptions();
        options.setWidth(WIDTH);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(convert(node, 0, new Resolver()), text);
        return text.toString();
    }

    /** On one line and without quotes, for people. */
    public static String plain(Node node) {
        if (node instanceof Node.Fields block) {
            return block.fields().stream()
                    .filter(field -> !field.value().isBlank())
                    .map(field -> field.key() + ": "
                            + (field.value() instanceof Node.Fields
                                    ? "{" + plain(field.value()) + "}"
                                    : plain(field.value())))
                    .collect(Collectors.joining(", "));
        }
        if (node instanceof Node.Items list) {
            return list.items().stream()
                    .map(item -> item instanceof Node.Fields ? "{" + plain(item) + "}" : plain(item))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return ((Node.Text) node).text().strip();
    }

    private static org.yaml.snakeyaml.nodes.Node convert(Node node, int depth, Resolver resolver) {
        if (node instanceof Node.Fields block) {
            boolean flat = depth >= FLOW_DEPTH
                    && block.fields().stream().allMatch(field -> field.value() instanceof Node.Text);
            return new MappingNode(
                    Tag.MAP,
                    block.fields().stream()
                            .map(field -> new NodeTuple(
                                    scalar(field.key(), resolver), convert(field.value(), depth + 1, resolver)))
                            .toList(),
                    style(flat));
        }
        if (node instanceof Node.Items list) {
            return new SequenceNode(
                    Tag.SEQ,
                    list.items().stream()
                            .map(item -> convert(item, depth + 1, resolver))
                            .toList(),
                    style(list.items().stream().allMatch(Node.Text.class::isInstance)));
        }
        return scalar(((Node.Text) node).text(), resolver);
    }

    private static DumperOptions.FlowStyle style(boolean flat) {
        return flat ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK;
    }

    private static ScalarNode scalar(String text, Resolver resolver) {
        Tag tag = resolver.resolve(NodeId.scalar, text, true);
        return new ScalarNode(tag.equals(Tag.NULL) ? Tag.STR : tag, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }
}
