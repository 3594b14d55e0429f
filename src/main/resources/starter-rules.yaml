# A starting point for your own rules. The rule below is invented: change it, or delete it.
#
#   stackcheck rules lint --rules FOLDER      is it well formed?
#   stackcheck rules test --rules FOLDER      do its examples come out as you expect?
#   stackcheck check --rules FOLDER REPORT    use it
#
# For completion in an editor, save `stackcheck rules schema rules` as rules.schema.json beside this
# file, and name it in a first line of:  # yaml-language-server: $schema=rules.schema.json
# docs/authoring.md walks through a larger rule.

standards:
  - id: my.so2                      # a new id adds a rule; a built-in one's id replaces it
    cite: My rule 1(a)              # shown with every finding
    says: A boiler may not emit more than 0.50 lb of SO2 per million Btu.
    for: steam-generator            # leave out for any type of source
    pollutant: SO2
    when: commenced > 1990-01-01    # leave out for always; `rules reference fields` lists the names
    result: emission_rate           # what is held against the limit
    limit: 0.50 lb/MMBtu            # its printed figures decide the rounding
    fails: above                    # or at-or-above, if the limit itself fails
    examples:                       # one on each side of every line that the rule draws
      - given: {commenced: 1990-01-02, emission_rate: 0.50 lb/MMBtu}
        expect: {status: PASS, limit: 0.50 lb/MMBtu}
      - given: {commenced: 1990-01-02, emission_rate: 0.51 lb/MMBtu}
        expect: FAIL
      - given: {commenced: 1990-01-01, emission_rate: 0.51 lb/MMBtu}
        expect: NOT_APPLICABLE
