package dev.stackcheck.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a plan can be told. The command's options, the API's query and the screen's boxes are all made from this list. */
public enum PlanOption {
    DIAMETER(Group.SITE, "stack_diameter", "Inside diameter", "72 in"),
    LENGTH(Group.SITE, "stack_length", "Length, if rectangular", "60 in"),
    WIDTH(Group.SITE, "stack_width", "Width, if rectangular", "40 in"),
    AFTER(Group.SITE, "distance_after_disturbance", "Distance after a disturbance", "40 ft"),
    BEFORE(Group.SITE, "distance_before_disturbance", "Distance before the next", "15 ft"),
    PORT_DEPTH(Group.SITE, "plan_port_depth", "Port depth, with the wall", "6 in"),
    POINTS(Group.SITE, "traverse_points", "Points, to set their number", "24"),
    VELOCITY_HEAD(Group.GAS, "plan_velocity_head", "Velocity head Δp", "0.64 inH2O"),
    VELOCITY(Group.GAS, "velocity", "Velocity, in place of Δp", "55 ft/s"),
    STACK_TEMPERATURE(Group.GAS, "stack_temperature", "Stack temperature", "300 F"),
    MOISTURE(Group.GAS, "moisture", "Moisture", "10 %"),
    O2(Group.GAS, "o2", "Dry O2", "7 %"),
    CO2(Group.GAS, "co2", "Dry CO2", "12 %"),
    MOLECULAR_WEIGHT(Group.GAS, "dry_molecular_weight", "Dry molecular weight", "29 g/mol"),
    BAROMETRIC_PRESSURE(Group.GAS, "barometric_pressure", "Barometric pressure", "29.5 inHg"),
    STATIC_PRESSURE(Group.GAS, "static_pressure", "Static pressure", "-0.5 inH2O"),
    PITOT_COEFFICIENT(Group.TRAIN, "pitot_coefficient", "Pitot coefficient", "0.84"),
    METER_TEMPERATURE(Group.TRAIN, "meter_temperature", "Meter temperature", "80 F"),
    DELTA_H_AT(Group.TRAIN, "plan_orifice_constant", "Orifice constant ΔH@", "1.80 inH2O"),
    SAMPLING_RATE(Group.TRAIN, "plan_target_rate", "Target sampling rate", "0.75 dscfm"),
    NOZZLE(Group.TRAIN, "nozzle_diameter", "Nozzle in hand", "0.250 in"),
    LIMIT(Group.LIMIT, "", "Emission limit", "0.03 lb/MMBtu"),
    CORRECTED_TO(Group.LIMIT, "", "Limit is corrected to", "7 % O2"),
    DETECTION_LIMIT(Group.LIMIT, "plan_detection_limit", "Detection limit of the catch", "3 mg"),
    SHARE(Group.LIMIT, "plan_share", "Share of the limit to detect", "50 %"),
    FUEL(Group.LIMIT, "plan_fuel", "Fuel", "bituminous"),
    F_FACTOR(Group.LIMIT, "plan_f_factor", "F factor, in place of fuel", "9780 dscf/MMBtu"),
    FLOW(Group.LIMIT, "plan_dry_flow", "Stack flow", "50000 dscfm"),
    PRODUCTION(Group.LIMIT, "plan_production", "Production rate", "100 ton/hr"),
    MIN_TIME(Group.LIMIT, "plan_min_time", "Least time of a run", "60 min"),
    MIN_VOLUME(Group.LIMIT, "plan_min_volume", "Least volume of a run", "30 dscf"),
    SUBPART(Group.LIMIT, "", "Subpart, for its least PM run", "Db");

    /** The headings under which options are listed. */
    public enum Group {
        SITE("The site"),
        GAS("The stack gas"),
        TRAIN("The train"),
        LIMIT("The limit");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<PlanOption> options() {
            return Stream.of(PlanOption.values())
                    .filter(option -> option.group == this)
                    .toList();
        }
    }

    private final Group group;
    private final String quantity;
    private final String label;
    private final String example;

    PlanOption(Group group, String quantity, String label, String example) {
        this.group = group;
        this.quantity = quantity;
        this.label = label;
        this.example = example;
    }

    /** Its name in a query and in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String flag() {
        return "--" + key().replace('_', '-');
    }

    /** The quantity of the rules that it gives; empty where that depends on what is typed. */
    String quantity() {
        return quantity;
    }

    public String label() {
        return label;
    }

    public String example() {
        return example;
    }
}
