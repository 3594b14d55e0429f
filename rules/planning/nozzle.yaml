# The nozzle and the K factor. The gas's pressure, weight and velocity come from Methods 2 and 3, as in a check.
planning: true
edition: current

quantities:
  plan_velocity_head: {says: velocity head, unit: [inH2O, mmH2O], positive: true, sign: Δp}
  plan_orifice_constant: {says: orifice constant ΔH@, unit: [inH2O, mmH2O], positive: true, sign: ΔH@}
  plan_target_rate: {says: target sampling rate, unit: [dscfm, dscm/min], positive: true}
  plan_head: {says: velocity head Δp, unit: [inH2O, mmH2O], internal: true, sign: Δp}
  plan_gas_flux: {says: dry standard flow through a unit of area, unit: [dscfm/ft2, dscm/min/m2], internal: true}
  plan_ideal_nozzle: {says: ideal nozzle diameter, unit: [in, mm], internal: true}
  plan_nozzle: {says: nozzle to use, unit: [in, mm], internal: true, sign: Dn}
  plan_nozzle_rate: {says: sampling rate with this nozzle, unit: [dscfm, dscm/min], internal: true}
  plan_orifice_pressure: {says: orifice pressure ΔH, unit: [inH2O, mmH2O], internal: true, sign: ΔH}
  plan_k_factor: {says: K factor (ΔH/Δp), internal: true, sign: K}

ranges:
  plan_velocity_head: {possible: [0, 100 inH2O], usual: [0.005 inH2O, 10 inH2O]}
  plan_orifice_constant: {possible: [0.01 inH2O, 100 inH2O], usual: [1 inH2O, 3 inH2O]}
  plan_target_rate: {possible: [0.001 dscfm, 100 dscfm], usual: [0.2 dscfm, 1.25 dscfm]}

# A constant named `assumed_` and a quantity is what a plan takes where that quantity is not given.
constants:
  assumed_barometric_pressure: {value: [29.92 inHg, 760 mmHg], cite: "Method 5, section 12.1", says: "Standard pressure, as at sea level."}
  assumed_static_pressure: {value: [0 inH2O, 0 mmH2O], cite: "Planning practice, not law", says: The stack is at the barometric pressure.}
  assumed_pitot_coefficient: {value: 0.84, cite: "Method 2, section 10.1", says: The baseline for a Type S pitot.}
  assumed_meter_temperature: {value: [68 °F, 20 °C], cite: "Method 5, section 12.1", says: Standard temperature.}
  assumed_plan_orifice_constant:
    value: [1.84 inH2O, 46.7 mmH2O]
    cite: Method 5, section 8.5
    says: A typical meter box; give your own box's before you use the K factor.
    unverified: the typical ΔH@ of 1.84 inches of water
  assumed_plan_target_rate: {value: [0.75 dscfm, 0.0212 dscm/min], cite: "Planning practice, not law", says: The rate for which a usual meter box is built.}

tables:
  usual_nozzles:
    cite: Method 5, section 6.1.1.1
    says: The nearest of the nozzles from 1/8 to 1/2 inch, in steps of 1/16.
    unverified: the nozzle sizes that Method 5 suggests
    keys: [plan_ideal_nozzle]
    columns: {diameter: in}
    rows:
      - {plan_ideal_nozzle: under 0.15625 in, diameter: 0.125}
      - {plan_ideal_nozzle: at least 0.15625 in and under 0.21875 in, diameter: 0.1875}
      - {plan_ideal_nozzle: at least 0.21875 in and under 0.28125 in, diameter: 0.25}
      - {plan_ideal_nozzle: at least 0.28125 in and under 0.34375 in, diameter: 0.3125}
      - {plan_ideal_nozzle: at least 0.34375 in and under 0.40625 in, diameter: 0.375}
      - {plan_ideal_nozzle: at least 0.40625 in and under 0.46875 in, diameter: 0.4375}
      - {plan_ideal_nozzle: at least 0.46875 in, diameter: 0.5}

# Ps is 29.463 inHg, Md 30.20, Ms 28.98 and the velocity 54.189 ft/s.
examples_start_from:
  {plan_velocity_head: 0.64 inH2O, stack_temperature: 300 °F, moisture: 10 %, o2: 7 %, co2: 12 %, barometric_pressure: 29.5 inHg,
   static_pressure: -0.5 inH2O, pitot_coefficient: 0.84, meter_temperature: 80 °F, plan_orifice_constant: 1.8 inH2O, plan_target_rate: 0.75 dscfm}

equations:
  - id: plan.root-head
    cite: Method 2
    says: The velocity head of a plan stands for the square of the traverse's mean root.
    gives: sqrt_velocity_head
    formula: sqrt(plan_velocity_head)
    overrides: m2.mean-root
    examples: [{expect: 0.800 √inH2O}]

  - id: plan.head
    cite: Method 2
    says: The velocity head is the one given, or the one that the pitot would read at the velocity given.
    gives: plan_head
    when: known(plan_orifice_constant)
    where:
      Kp: 85.49 ft/s·√(lb/lbmol·inHg/°R/inH2O)
    formula: first_known(plan_velocity_head, (velocity / (Kp * pitot_coefficient))^2 * stack_pressure * wet_molecular_weight / stack_temperature)
    examples:
      - {expect: 0.64 inH2O}
      - {given: {plan_velocity_head: "", velocity: 60 ft/s}, expect: 0.78463 inH2O}

  - id: plan.gas-flux
    cite: Method 5, Eq. 5-8
    says: At 100% isokinetic, the nozzle takes in all the dry gas that flows at its opening.
    gives: plan_gas_flux
    when: known(plan_target_rate)
    formula: K1 * stack_pressure * velocity * (1 - moisture) / stack_temperature
    # 17.636 × 29.463 × 54.189 × 60 × 0.90 / 759.67
    examples: [{expect: 2001.5 dscfm/ft2}]

  - id: plan.ideal-nozzle
    cite: Method 5, Eq. 5-8, solved for the nozzle
    says: The ideal nozzle is isokinetic at the target sampling rate.
    gives: plan_ideal_nozzle
    formula: sqrt(4 * plan_target_rate / (pi * plan_gas_flux))
    examples: [{expect: 0.26211 in}]

  - id: plan.nozzle.usual
    cite: Method 5, section 6.1.1.1
    says: The nozzle is the usual size that is nearest to the ideal one.
    gives: plan_nozzle
    when: not given(nozzle_diameter)
    formula: usual_nozzles.diameter
    examples:
      # The ideal diameter goes with the root of the rate: 0.096, 0.191, 0.262, 0.303, 0.371, 0.428 and 0.524 in.
      - {given: {plan_target_rate: 0.1 dscfm}, expect: 0.1250 in}
      - {given: {plan_target_rate: 0.4 dscfm}, expect: 0.1875 in}
      - {expect: 0.2500 in}
      - {given: {plan_target_rate: 1 dscfm}, expect: 0.3125 in}
      - {given: {plan_target_rate: 1.5 dscfm}, expect: 0.3750 in}
      - {given: {plan_target_rate: 2 dscfm}, expect: 0.4375 in}
      - {given: {plan_target_rate: 3 dscfm}, expect: 0.5000 in}

  - id: plan.nozzle.in-hand
    cite: As given
    says: A nozzle in hand is used as it is.
    gives: plan_nozzle
    when: given(nozzle_diameter) and known(plan_ideal_nozzle)
    formula: nozzle_diameter
    examples: [{given: {nozzle_diameter: 0.271 in}, expect: 0.271 in}]

  - id: plan.nozzle-rate
    cite: Method 5, Eq. 5-8, solved for the rate
    says: The sampling rate is the one at which this nozzle is isokinetic.
    gives: plan_nozzle_rate
    formula: plan_gas_flux * pi * (plan_nozzle / 2)^2
    examples: [{expect: 0.68228 dscfm}]

  - id: plan.orifice-pressure
    cite: Method 5, section 9.2.1, and Eq. 5-1
    says: The orifice reads ΔH@ at 0.75 cfm of standard air, and its reading goes with the gas's density and the square of its flow.
    note: The meter is at the barometric pressure plus ΔH, which makes the equation a quadratic. The meter factor does not enter.
    unverified: the definition of ΔH@, as the reading at 0.75 cfm of air at 68 °F and 29.92 inHg
    gives: plan_orifice_pressure
    where:
      air_flow: 0.75 dscfm
      air_weight: 29 lb/lbmol
      Tstd: 527.67 °R
      Pstd: 29.92 inHg
      product: plan_orifice_constant * (plan_nozzle_rate / air_flow)^2 * dry_molecular_weight / air_weight * meter_temperature / Tstd * Pstd
    formula: (sqrt(barometric_pressure^2 + 4 * product) - barometric_pressure) / 2
    # By iteration: the meter passes 0.70492 cfm at 29.618 inHg.
    examples: [{expect: 1.6027 inH2O}]

  - id: plan.k-factor
    cite: Method 5, section 8.5
    says: The velocity head at each point, times the K factor, is the orifice pressure to set.
    unverified: the sections of Method 5 that are cited for ΔH and the K factor
    gives: plan_k_factor
    formula: plan_orifice_pressure / plan_head
    # The trade's 846.72 × Dn^4 × ΔH@ × Cp² × (1 − Bws)² × Md/Ms × Tm/Ts × Ps/Pm gives 2.506, with its rounded constants.
    examples: [{expect: 2.504}]

# A check that fails refuses the plan, and names the option of its `quantity`. One that warns is printed with the plan.
checks:
  - id: plan.dry-gas-left
    cite: Method 4
    says: Some of the gas is dry.
    kind: procedure
    when: known(plan_target_rate) and given(moisture)
    quantity: moisture
    require: reported(moisture) < 100%
    if_missing: nothing
    problem: Gas that is all water leaves no dry sample.
    fix: Give a moisture under 100 %.
    examples: [{given: {moisture: 99.9 %}, expect: PASS}, {given: {moisture: 100 %}, expect: FAIL}]

  - id: plan.gas-sum
    cite: Method 3
    says: The O2 and the CO2 are parts of the dry gas.
    kind: procedure
    when: known(plan_target_rate)
    quantity: co2
    require: o2 + co2 <= 100%
    if_missing: nothing
    problem: The O2 and the CO2 come to more than 100 %.
    fix: Give each as a share of the dry gas.
    examples: [{given: {co2: 93 %}, expect: PASS}, {given: {co2: 93.1 %}, expect: FAIL}]

  - id: plan.saturated
    cite: Method 4, section 12.1.7
    says: The gas holds no more water than saturates it.
    kind: procedure
    when: known(plan_ideal_nozzle)
    require: reported(moisture) <= saturation_moisture
    otherwise: WARNING
    if_missing: nothing
    problem: "The gas cannot hold the moisture given at this temperature, so the plan takes the {saturation_moisture} that saturates it."
    examples:
      # Water boils at 1.93 inHg at 100 °F, which is 6.6% of the stack's pressure.
      - {given: {stack_temperature: 100 °F, moisture: 6 %}, expect: PASS}
      - {given: {stack_temperature: 100 °F, moisture: 7 %}, expect: WARNING}

  - id: plan.rate-off-target
    cite: Planning practice, not law
    says: The nozzle's sampling rate is within a third of the target.
    kind: procedure
    require: abs(plan_nozzle_rate / plan_target_rate - 1) <= 1 / 3
    otherwise: WARNING
    if_missing: nothing
    problem: This nozzle's sampling rate is more than a third off the target.
    fix: See that the pump and the gauge can hold it, or use a nozzle nearer to the ideal one.
    examples:
      # 0.68228 dscfm × (Dn / 0.25)² is 0.98, 1.05 and 0.48 dscfm.
      - {given: {nozzle_diameter: 0.30 in}, expect: PASS}
      - {given: {nozzle_diameter: 0.31 in}, expect: WARNING}
      - {given: {nozzle_diameter: 0.21 in}, expect: WARNING}

  - id: plan.low-head
    cite: Method 2, section 6.2
    says: A mean velocity head under 0.05 inches of water needs a finer gauge.
    kind: procedure
    where: {least: [0.05 inH2O, 1.27 mmH2O]}
    require: plan_head >= least
    otherwise: WARNING
    if_missing: nothing
    problem: The velocity head is too low for the usual manometer.
    fix: Bring a finer gauge.
    examples: [{given: {plan_velocity_head: 0.05 inH2O}, expect: PASS}, {given: {plan_velocity_head: 0.049 inH2O}, expect: WARNING}]
