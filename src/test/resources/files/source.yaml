# An invented boiler.
source:
  type: steam-generator
  commenced: 1974-03-01
  heat_input_capacity: 1800 MMBtu/hr
  fuels: [bituminous]
