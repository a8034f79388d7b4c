# The built-in library. Cross-sections name these, so a released name and its values stay as they are.
format: 1
materials:
  # Metals, at 20 °C
  copper:
    conductivity: 5.8e7
    temperature_coefficient: 0.00393
    source: Annealed copper. Resistivity (1.72e-8 ohm m) and coefficient from KiCad, pcb_calculator/common_data.cpp
  silver:
    conductivity: 1 / 1.59e-8
    temperature_coefficient: 0.0038
    source: &preproom preproom.org, Electrical Resistivity
  gold: {conductivity: 1 / 2.44e-8, temperature_coefficient: 0.0034, source: *preproom}
  aluminium: &aluminium
    conductivity: 1 / 2.65e-8
    temperature_coefficient: 0.0038
    source: &toolbox engineeringtoolbox.com, Resistivity and Conductivity - Temperature Coefficients Common Materials
  aluminum: *aluminium
  brass:
    conductivity: 1 / 7.1e-8
    temperature_coefficient: 0.0015
    source: 63% copper. engineeringtoolbox.com, Resistivity and Conductivity - Temperature Coefficients Common Materials
  constantan: {conductivity: 1 / 49e-8, temperature_coefficient: 3e-5, source: *toolbox}
  tungsten: {conductivity: 1 / 5.6e-8, temperature_coefficient: 0.0045, source: *preproom}
  zinc: {conductivity: 1 / 5.9e-8, temperature_coefficient: 0.0037, source: *preproom}
  platinum: {conductivity: 1 / 1.06e-7, temperature_coefficient: 0.00392, source: *preproom}
  tin: {conductivity: 1 / 1.09e-7, temperature_coefficient: 0.0045, source: *preproom}
  lead: {conductivity: 1 / 2.2e-7, temperature_coefficient: 0.0039, source: *preproom}
  nickel:
    conductivity: 1 / 6.99e-8
    temperature_coefficient: 0.006
    permeability: 100
    source: >-
      Pure nickel. preproom.org, Electrical Resistivity. Permeability is the low end of 100 to 600 in
      liquisearch.com, Permeability (electromagnetism) - Values for Some Common Materials
  steel:
    conductivity: 1 / 1.43e-7
    permeability: 100
    source: >-
      Carbon steel 1010. kutayzorlu.com, Table of Resistivity and Conductivity at 20 C. Permeability from
      liquisearch.com, Permeability (electromagnetism) - Values for Some Common Materials

  # Laminates and substrates
  fr4:
    permittivity: 4.5
    loss_tangent: 0.02
    at: 1 GHz
    source: &kicad KiCad, pcb_calculator/common_data.cpp
  fr408: {permittivity: 3.67, loss_tangent: 0.012, at: 2 GHz, source: *kicad}
  370hr: {permittivity: 4.04, loss_tangent: 0.021, at: 2 GHz, source: *kicad}
  ro4003c:
    permittivity: 3.55
    loss_tangent: 0.0027
    loss_exponent: 0.1832    # gives the 0.0021 that KiCad lists at 2.5 GHz
    at: 10 GHz
    source: &both KiCad, pcb_calculator/common_data.cpp; rfview.com, RO4003C Material Properties
  ro4350b:
    permittivity: 3.66
    loss_tangent: 0.0037
    loss_exponent: 0.1289    # likewise 0.0031
    at: 10 GHz
    source: *both
  duroid5880: {permittivity: 2.2, loss_tangent: 0.0009, at: 10 GHz, source: *both}
  alumina: {permittivity: 9.8, loss_tangent: 0.0002, at: 10 GHz, source: *kicad}
  aluminium_nitride: {permittivity: 8.7, loss_tangent: 0.001, at: 10 GHz, source: *kicad}
  fused_quartz: {permittivity: 3.78, loss_tangent: 0.0001, at: 10 GHz, source: *kicad}

  # Cable insulations
  ptfe: {permittivity: 2.1, loss_tangent: 0.0002, at: 1 MHz, source: *kicad}
  polyethylene: {permittivity: 2.3, loss_tangent: 0.0002, at: 1 MHz, source: *kicad}
  pvc: {permittivity: 4.0, loss_tangent: 0.05, at: 1 MHz, source: *kicad}

  air: {permittivity: 1, source: Taken as vacuum}
