# What has values of its own. A formula goes over a list by its name: mean(flow of runs).
levels:
  source: {}
  source_fuel: {under: source, list: source_fuels, written_as: fuels, mix: true}
  test: {under: source, list: tests}
  approval: {under: test, list: approvals}
  run: {under: test, list: runs, inherits: true}
  fuel: {under: run, list: fuels, mix: true}
  sample: {under: run, list: samples, inherits: true}
  point: {under: run, list: points}
  diluent: {under: run, list: diluent_analyzers}
  lot: {under: run, list: fuel_lots}
  period: {under: run, list: periods}
  permit: {under: run} # a run as one permit limit sees it

groups:
  Train: field-data
  Laboratory: field-data
  Analyzer: field-data
  Results: results
