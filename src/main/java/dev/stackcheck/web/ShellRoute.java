package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.plan.PlanOption;
import dev.stackcheck.render.Templates;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The page itself. Its scripts and styles are static files. */
@jakarta.ws.rs.Path("/")
public class ShellRoute {
    private final SampleFacilities samples;
    private final Hosting hosting;

    /**
     * @param samples the names of the sample reports
     * @param plan the boxes of the Plan screen
     */
    public record Model(List<String> samples, List<Boxes> plan, boolean workspace) {}

    public record Boxes(String title, List<Box> boxes) {
        static Boxes of(PlanOption.Group group) {
            return new Boxes(
                    group.title(),
                    group.options().stream()
                            .map(option -> new Box(option.key(), option.label(), option.example()))
                            .toList());
        }
    }

    public record Box(String name, String label, String example) {}

    ShellRoute(SampleFacilities samples, Hosting hosting) {
        this.hosting = hosting;
        this.samples = samples;
    }

    @GET
    @Produces(Responses.HTML)
    @Operation(hidden = true)
    public String page() {
        return Templates.fill(
                "page",
                new Model(
                        samples.reports().stream()
                                .map(Options.Upload::name)
                                .filter(name -> !name.endsWith(Facility.FILE))
                                .toList(),
                        Stream.of(PlanOption.Group.values()).map(Boxes::of).toList(),
                        hosting.workspace() != null));
    }

    @GET
    @jakarta.ws.rs.Path("/index.html")
    @Produces(Responses.HTML)
    @Operation(hidden = true)
    public String index() {
        return page();
    }
}
